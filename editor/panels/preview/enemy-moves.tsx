import type { EnemyView } from '../../../engine/view/types';
import { Intent } from '../../../renderer/match/field/intents';
import { Rules } from '../../../renderer/ui';

export const EnemyMoves = ({ moves }: Pick<EnemyView, 'moves'>) => (
  <ul class="moves" aria-label="Moves">
    {moves.map((move, place) => (
      <li key={place}>
        <Intent intent={move} />
        <b>{move.name}</b>
        <span class="aside">{[move.opening && 'opening', move.note].filter(Boolean).join(', ')}</span>
        <Rules text={move.text} />
      </li>
    ))}
  </ul>
);
