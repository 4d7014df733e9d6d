import type { JSX } from 'preact';
import { plainText } from '../../../engine/spans';
import { modifierViews } from '../../../engine/view/records/modifiers';
import type { RunSummary, RunTerms } from '../../../engine/view/run/types';
import { actTitle, duration } from '../../format';
import { book } from '../../state/book';
import { notify, reportFailure } from '../../state/notices';
import { Icon, tip } from '../../ui';
import './chips.css';
import './run-report.css';

export function outcomeText({ outcome, endedBy, ending, actNumber }: RunSummary): string {
  if (outcome === 'Victory') return ending ? `Changed the ending: ${ending.name}` : 'Changed the ending';
  if (outcome === 'Defeat') return `${endedBy ? `Fell to ${endedBy}` : 'Fell'} in ${actTitle(actNumber)}`;
  return `Left the stage in ${actTitle(actNumber)}`;
}

export function Seed({ seed }: { seed: string }): JSX.Element {
  const copy = (): void => {
    navigator.clipboard
      .writeText(seed)
      .then(() => notify({ severity: 'info', text: `Copied the seed ${seed}.` }), reportFailure);
  };
  return (
    <span>
      Seed{' '}
      <button type="button" class="link" title="Copy the seed" onClick={copy}>
        {seed}
      </button>
    </span>
  );
}

/** One from a removed mod is shown by its recorded name. */
function ModifierChip({ id, name }: { id: string; name: string }): JSX.Element {
  const modifier = modifierViews(book.value, []).find((each) => each.id === id);
  if (!modifier) return <span class="chip">{name}</span>;
  const { art, text, flavour } = modifier;
  return (
    <button
      type="button"
      class="chip"
      aria-label={`${name}. ${plainText(text)}`}
      {...tip(() => [{ name, art, text, flavour }])}
    >
      <Icon art={art} />
      {name}
    </button>
  );
}

/** How a run was set up, for a `.row`. */
export function RunSetup({
  levelName,
  seed,
  forgiving,
  tampered,
  modifiers = [],
  daily,
  legacy,
}: RunTerms & Pick<RunSummary, 'levelName' | 'seed' | 'forgiving' | 'tampered'>): JSX.Element {
  return (
    <p class="row terms">
      <span>{levelName}</span>
      <Seed seed={seed} />
      {forgiving && <span class="stamp">Forgiving</span>}
      {daily && <span class="stamp">Daily</span>}
      {daily?.modded && (
        <span class="stamp" title="Mods were switched on, so others may have had a different run.">
          Modded
        </span>
      )}
      {legacy && (
        <span class="stamp" title="Your own cards and openings could turn up, so this seed may differ for others.">
          Repertoire
        </span>
      )}
      {modifiers.map((modifier) => (
        <ModifierChip key={modifier.id} {...modifier} />
      ))}
      {tampered && (
        <span class="stamp" title="The editor put something into this run.">
          Tampered
        </span>
      )}
    </p>
  );
}

/** A run's statistics. */
export function RunReport({ summary, seconds }: { summary: RunSummary; seconds: number }): JSX.Element {
  const { mostPlayed } = summary;
  const entries: [art: string, name: string, value: string | number, isWide?: boolean][] = [
    ['hourglass', 'Time', duration(seconds)],
    ['footprint', 'Rooms', summary.rooms],
    ['crossed-swords', 'Fights won', summary.fightsWon],
    ['daemon-skull', 'Elites beaten', summary.elitesWon],
    ['crowned-skull', 'Bosses beaten', summary.bossesWon],
    ['cycle', 'Turns', summary.turns],
    ['card-play', 'Cards played', summary.cardsPlayed],
    ['broken-heart', 'Health lost', summary.healthLost],
    ['two-coins', 'Gold earned', summary.goldEarned],
    ['pay-money', 'Gold spent', summary.goldSpent],
  ];
  if (summary.pastes) entries.push(['scissors', 'Lines pasted', summary.pastes]);
  if (summary.forgiving) entries.push(['backward-time', 'Retries', summary.retries]);
  if (mostPlayed) entries.push(['laurels', 'Most played', `${mostPlayed.name} ×${mostPlayed.times}`, true]);
  return (
    <dl class="fact-list">
      {entries.map(([art, name, value, isWide]) => (
        <div key={name} class={isWide ? 'wide' : undefined}>
          <dt>
            <Icon art={art} /> {name}
          </dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
