import { slay } from '../../../match/actions/health';
import { action } from '../../../text/clause';
import { inRole } from '../../../text/who';
import { appliesTo, defineAction } from '../define';

export const sacrifice = defineAction({
  type: 'Sacrifice',
  group: 'Combat',
  summary:
    "Kills one on the owner's side, whatever protects its health. It does nothing to the hero or to an opponent. `Result` is the health that it had.",
  fields: { AppliesTo: appliesTo('Target') },
  example: { AppliesTo: 'AllAllies' },
  matchOnly: true,
  only: 'enemy',
  run:
    () =>
    ({ match, owner }, who) =>
      who.alive && !who.isHero && who.isEnemy === owner.isEnemy ? slay(match, owner, who) : 0,
  describe(_, text) {
    const who = text.who('AppliesTo');
    if (who.isOwner) return action(who, 'die');
    return action(text.context.owner, 'sacrifice', who.implied ? inRole('Target') : who);
  },
  result: () => ({ name: 'the health sacrificed' }),
  check({ AppliesTo }, _, report) {
    if (AppliesTo.includes('Opponent') || AppliesTo === 'Hero')
      report(['AppliesTo'], 'Sacrifice does nothing to the hero or to an opponent. Use LoseHealth.', 'warning');
  },
});
