import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { pastRuns } from '../../../saves/history';
import { saveReplay } from '../../../saves/replay';
import { playtestExit } from '../../../session/playtest';
import { leaveRun } from '../../../session/run';
import { playSound } from '../../../sound';
import { Puppet } from '../../../stage';
import { Button } from '../../../ui';
import { KeepCard } from '../../parts/keep-card';
import { outcomeText, RunReport, RunSetup } from '../../parts/run-report';
import { ScoreButton } from '../../parts/score';
import { Screen } from '../../parts/screen';
import { StoryText, storyAsText } from '../../parts/story-text';
import { proposeRun } from '../../start/class-choice';
import type { SceneProps } from '../run';
import { gainsOfLastRun, RunGains } from './run-gains';
import './ending.css';

const DAWN = { Light: '#fff3c9', Glow: '#e69a3a' };
const LAMP_LOW = { Light: '#b7aab8', Glow: '#3d2f45' };

export function Ending({ run, view: { act, hero }, scene: { story, summary } }: SceneProps<'Ending'>): JSX.Element {
  const won = summary.outcome === 'Victory';
  useEffect(() => playSound(won ? 'victory' : 'curtain'), [won]);
  const recorded = run.playtest ? undefined : pastRuns.value[0];
  const gains = recorded ? gainsOfLastRun() : [];
  const announcement = [
    `${summary.outcome}. ${outcomeText(summary)}. ${storyAsText(story)}`,
    ...(recorded ? [`Score ${recorded.score.total}.`] : []),
    ...gains.map(({ name, text }) => `${name}: ${text}`),
  ].join(' ');
  return (
    <Screen
      label="Ending"
      class="ending"
      announcement={announcement}
      scenery={{ ...act.scenery, ...(won ? DAWN : LAMP_LOW) }}
    >
      <div class="stage-area">
        <header>
          <h1 class="shadow-title">{summary.outcome}</h1>
          <p>{outcomeText(summary)}</p>
          <RunGains gains={gains} />
          {recorded && <KeepCard run={recorded} />}
        </header>
        <Puppet art={won ? hero.art : 'hasty-grave'} flip={won && hero.flipArt} lit={won} class="figure ending-hero" />
        <Puppet art={story.art} class="figure ending-subject" />
        <article class="review parchment scrolls">
          <h2 class="page-title">{story.title}</h2>
          <StoryText lines={story.lines} />
          <div class="row">
            <h2 class="subheading">{summary.className}</h2>
            {recorded && <ScoreButton score={recorded.score} />}
          </div>
          <RunReport summary={summary} seconds={run.seconds} />
          <RunSetup {...(recorded?.summary ?? summary)} />
        </article>
      </div>
      {run.playtest ? (
        <div class="floor-area">
          <Button icon="theater-curtains" onClick={playtestExit().act}>
            {playtestExit().name}
          </Button>
          <Button kind="primary" data-first onClick={run.playtest.restart}>
            Play again
          </Button>
        </div>
      ) : (
        <div class="floor-area">
          <Button icon="theater-curtains" onClick={() => leaveRun()}>
            Back to the title
          </Button>
          {run.finalReplay !== undefined && (
            <Button icon="film-spool" onClick={() => saveReplay(`${summary.seed} last match`, run.finalReplay)}>
              Save the last match
            </Button>
          )}
          <span class="row push-right">
            <Button icon="cycle" onClick={() => proposeRun(summary)}>
              Same seed again
            </Button>
            <Button kind="primary" data-first onClick={() => leaveRun('classes')}>
              New run
            </Button>
          </span>
        </div>
      )}
    </Screen>
  );
}
