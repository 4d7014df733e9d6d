import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { runSummary } from '../../../engine/view/run';
import { actTitle } from '../../format';
import { earlierRun, returnToEarlierRun } from '../../saves/run';
import { resumeRun } from '../../session/run';
import { book } from '../../state/book';
import { Button } from '../../ui';
import { Confirm } from '../parts/confirm';

/** Offers the save from before the run went on without some content, once that content is back. */
export function EarlierSave(): JSX.Element | null {
  const [asking, setAsking] = useState(false);
  const earlier = earlierRun.value;
  if (!earlier) return null;
  const { actNumber, health, maxHealth } = runSummary(book.value, earlier.session.state);
  return (
    <div class="title-earlier">
      <p class="title-missing parchment">
        The content that your run lost is back.
        <Button onClick={() => setAsking(true)}>Go back to the save from before</Button>
      </p>
      {asking && (
        <Confirm
          title="Go back to the save from before?"
          verb="Go back"
          onConfirm={() => {
            returnToEarlierRun();
            resumeRun();
          }}
          onCancel={() => setAsking(false)}
        >
          <p>
            The run returns to {actTitle(actNumber)}, with {health} of {maxHealth} health and all that it had then. What
            you have played since is lost.
          </p>
        </Confirm>
      )}
    </div>
  );
}
