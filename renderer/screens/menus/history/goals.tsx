import type { JSX } from 'preact';
import { goals } from '../../../saves/progress';
import { GoalTile } from '../../parts/goal-tile';
import { EmptyState } from '../page';

export function Goals(): JSX.Element {
  const all = goals.value;
  if (all.length === 0) {
    return (
      <EmptyState art="laurels" title="Nothing to aim for">
        The content that loaded has no goals.
      </EmptyState>
    );
  }
  return (
    <div class="past-runs">
      <p class="subheading">
        {all.filter(({ reached }) => reached).length} of {all.length} reached
      </p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls. */}
      <ul class="listing goals scrolls" aria-label="Goals" tabIndex={0}>
        {all.map((goal) => (
          <GoalTile key={goal.id} goal={goal} />
        ))}
      </ul>
    </div>
  );
}
