import type { JSX } from 'preact';
import { classViews } from '../../../engine/view/run';
import { bridge } from '../../bridge/bridge';
import { content } from '../../bridge/content';
import { book } from '../../state/book';
import { Button, Icon } from '../../ui';
import { DetailPanel } from './page';
import './credits.css';

const CREDITS: readonly (readonly [part: string, credit: string])[] = [
  ['After an idea by', 'Jared Jackson, whose game Tragic has cards written as JSON and edited while it runs.'],
  [
    'Silhouettes',
    'game-icons.net, by Lorc, Delapouite and the other artists there. Licensed CC BY 3.0; recoloured and arranged here.',
  ],
  [
    'Lettering',
    'Cinzel, Alegreya Sans, Fira Sans and JetBrains Mono, by their project authors, under the SIL Open Font License 1.1.',
  ],
  ['Music and sound', 'Synthesised as you play.'],
  ['Stage machinery', 'Electron, PixiJS, Preact, Monaco, Ajv and the other open-source libraries in the licences.'],
];

export function Credits(): JSX.Element {
  const mods = content.value.packs.filter(({ base, status, author }) => !base && status === 'loaded' && author);
  const byMods = mods.map(({ name, author }) => `${name}, by ${author}.`).join(' ');
  const credits = byMods ? [...CREDITS, ['Mods', byMods]] : CREDITS;
  return (
    <div class="split-view">
      <div class="empty-state credits-intro">
        <h3 class="shadow-title">Cardwright</h3>
        <p>Free software, under the MIT licence</p>
        <div class="credits-figures">
          {classViews(book.value)
            .slice(0, 4)
            .map(({ id, art, flipArt }) => (
              <span key={id} class="cutout-figure">
                <Icon art={art} flip={flipArt} />
              </span>
            ))}
        </div>
      </div>
      <DetailPanel label="Credits">
        <dl class="credits">
          {credits.map(([part, credit]) => (
            <div key={part}>
              <dt class="subheading">{part}</dt>
              <dd>{credit}</dd>
            </div>
          ))}
        </dl>
        <div class="row credits-more">
          <Button icon="wax-seal" onClick={() => void bridge.call('showAbout')}>
            Version and licences
          </Button>
        </div>
      </DetailPanel>
    </div>
  );
}
