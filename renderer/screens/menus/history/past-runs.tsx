import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { newCard, newHeld } from '../../../../engine/match/state/state';
import { cardView, itemView } from '../../../../engine/view';
import { counted } from '../../../format';
import type { PastRun } from '../../../saves/formats';
import { pastRuns, type ScoredPastRun } from '../../../saves/history';
import { saveReplay } from '../../../saves/replay';
import { endPlaytest } from '../../../session/playtest';
import { book } from '../../../state/book';
import { page } from '../../../state/route';
import { arrowFocus, Button } from '../../../ui';
import { CardChip, ItemChip } from '../../parts/chips';
import { TileContent } from '../../parts/item-tile';
import { KeepCard } from '../../parts/keep-card';
import { outcomeText, RunReport, RunSetup } from '../../parts/run-report';
import { ScoreButton } from '../../parts/score';
import { proposeRun } from '../../start/class-choice';
import { DetailPanel, EmptyState, listEntry } from '../page';
import { classArtOf } from './class-art';
import { Route } from './route';

const dateOf = ({ endedAt }: PastRun): string =>
  new Date(endedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** Cards and items from a removed mod are shown by their recorded names. */
function DeckAndItems({ run: { summary } }: { run: PastRun }): JSX.Element {
  const rules = book.value;
  return (
    <>
      <h4 class="subheading">Deck</h4>
      <div class="chips" role="toolbar" aria-label="Deck" onKeyDown={arrowFocus}>
        {summary.deck.map(({ id, name, upgraded, copies, copy = newCard(id, upgraded) }, index) =>
          rules.find('Card', id) ? (
            <CardChip key={index} card={cardView(rules, { ...copy, id })} copies={copies} />
          ) : (
            <span key={index} class="chip">
              {name}
              {copies > 1 && <b>×{copies}</b>}
            </span>
          ),
        )}
      </div>
      {summary.items.length > 0 && <h4 class="subheading">Equipment</h4>}
      <div class="chips" role="toolbar" aria-label="Equipment" onKeyDown={arrowFocus}>
        {summary.items.map(({ id, name }, index) =>
          rules.find('Item', id) ? (
            <ItemChip key={index} item={itemView(rules, newHeld(id))} />
          ) : (
            <span key={index} class="chip">
              {name}
            </span>
          ),
        )}
      </div>
    </>
  );
}

function Review({ run }: { run: ScoredPastRun }): JSX.Element {
  const { summary, seconds, replay } = run;
  const playAgain = (): void => {
    page.value = null;
    endPlaytest();
    proposeRun(summary);
  };
  return (
    <DetailPanel label="The run">
      <header class="row">
        <h3 class="page-title">{outcomeText(summary)}</h3>
        <ScoreButton score={run.score} />
      </header>
      <RunSetup {...summary} />
      <div class="row">
        <Button icon="cycle" onClick={playAgain}>
          Play this seed
        </Button>
        {replay !== undefined && (
          <Button icon="film-spool" onClick={() => saveReplay(`${summary.seed} last match`, replay)}>
            Save the last match
          </Button>
        )}
      </div>
      <KeepCard run={run} />
      <RunReport summary={summary} seconds={seconds} />
      <Route summary={summary} />
      <DeckAndItems run={run} />
    </DetailPanel>
  );
}

export function PastRuns(): JSX.Element {
  const runs = pastRuns.value;
  const [picked, setPicked] = useState(0);
  const run = runs[picked];
  if (!run) {
    return (
      <EmptyState art="newspaper" title="No reviews yet">
        Every run that ends is written up here, with its seed, its deck and its last match.
      </EmptyState>
    );
  }
  const wins = runs.filter(({ summary }) => summary.outcome === 'Victory' && !summary.tampered).length;
  return (
    <div class="split-view">
      <div class="past-runs">
        <p class="subheading">
          {counted(runs.length, 'run')}, {counted(wins, 'win')}
        </p>
        <div
          class="listing scrolls"
          role="toolbar"
          aria-orientation="vertical"
          aria-label="Past runs"
          onKeyDown={arrowFocus}
        >
          {runs.map((each, index) => (
            <button
              key={each.endedAt}
              type="button"
              class="tile"
              data-outcome={each.summary.outcome}
              {...listEntry(index === picked, () => setPicked(index))}
            >
              <TileContent
                art={classArtOf(each.summary)}
                name={`${each.summary.outcome}: ${each.summary.className}`}
                kind={
                  each.summary.daily
                    ? 'Daily run'
                    : each.summary.modifiers?.length
                      ? `${each.summary.levelName}, custom`
                      : each.summary.levelName
                }
              >
                Score {each.score.total}. {dateOf(each)} {each.summary.tampered && <span class="stamp">Tampered</span>}
              </TileContent>
            </button>
          ))}
        </div>
      </div>
      <Review run={run} />
    </div>
  );
}
