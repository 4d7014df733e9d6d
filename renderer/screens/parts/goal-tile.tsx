import type { JSX } from 'preact';
import type { GoalView } from '../../../engine/view/records/goals';
import { listed } from '../../format';
import { Rules } from '../../ui';
import { TileContent } from './item-tile';

/** "the opening A and the modifier B", or nothing. */
export const openedBy = ({ opens }: GoalView): string => listed(opens.map(({ sort, name }) => `the ${sort} ${name}`));

export function GoalTile({ goal }: { goal: GoalView }): JSX.Element {
  const { art, name, text, progress, needed, reached, opens } = goal;
  return (
    <li class="tile goal" data-reached={reached} title={goal.flavour}>
      <TileContent
        art={art}
        name={name}
        kind={reached ? 'Reached' : needed > 1 ? `${progress} of ${needed}` : 'Not yet'}
      >
        <Rules text={text} />
        {opens.length > 0 && (
          <span class="hint">
            {reached ? 'Earned' : 'Earns'} {openedBy(goal)}.
          </span>
        )}
      </TileContent>
    </li>
  );
}
