import { addResource as add, spendResource as spend } from '../../../match/actions/resource-pools';
import { idKey } from '../../../schema/ids';
import { formula, MAX_NUMBER, optional, reference, required } from '../../../schema/shapes';
import { action } from '../../../text/clause';
import { nameOf } from '../../../text/names';
import { amountOf, mass, t } from '../../../text/phrase';
import { isLoss, multipleOf, negated } from '../../../text/sums';
import { hero, YOUR } from '../../../text/who';
import { amount, defineAction, withRole } from '../define';

const ResourceID = required(reference('Resource'), 'The resource.');

export const addResource = defineAction({
  type: 'AddResource',
  group: 'Combat',
  summary: 'Gives the hero some of a resource, up to its `Max`. `Result` is the amount gained or lost.',
  fields: { ResourceID, Amount: amount('How much to add. A negative amount removes it, which is not spending.') },
  example: { ResourceID: 'MY_RESOURCE', Amount: 2 },
  signed: true,
  matchOnly: true,
  run({ ResourceID }, { rules }) {
    const resource = rules.book.get('Resource', ResourceID);
    return (activation, _, amount) => add(activation.match, resource, amount);
  },
  describe({ ResourceID }, text) {
    const [who, name, sum] = [hero(text.context), text.name('ResourceID'), text.sum('Amount')];
    const multiple = multipleOf(sum, `resource ${idKey(ResourceID)}`);
    if (multiple === -1) return action(who, 'lose', [text.field('Amount', 'all'), name]);
    if (multiple === 1) return action(text.context.owner, 'double', [YOUR, name]);
    return isLoss(sum)
      ? action(who, 'lose', amountOf(negated(sum), mass(name)))
      : action(who, 'gain', text.amount('Amount', mass(name)));
  },
  result: ({ ResourceID }, text) => ({
    name: t`the ${nameOf(text.context, ResourceID)} ${isLoss(text.sum('Amount')) ? 'lost' : 'gained'}`,
  }),
  intent: () => 'Debuff',
});

export const spendResource = defineAction({
  type: 'SpendResource',
  group: 'Combat',
  summary:
    'Spends as much of a resource as the hero has, up to a limit. `Result` is the amount spent. For a fixed price, use `ResourceCosts`.',
  fields: { ResourceID, Amount: withRole('amount', optional(formula(), 'The most to spend. By default, all of it.')) },
  example: { ResourceID: 'MY_RESOURCE' },
  matchOnly: true,
  run({ ResourceID, Amount }, { rules }) {
    const resource = rules.book.get('Resource', ResourceID);
    return (activation, _, amount) => spend(activation.match, resource, Amount === undefined ? MAX_NUMBER : amount);
  },
  describe({ Amount }, text) {
    const name = text.name('ResourceID');
    const spent = Amount === undefined ? ['all', YOUR, name] : ['up to', text.amount('Amount', mass(name))];
    return action(hero(text.context), 'spend', spent);
  },
  result({ ResourceID }, text) {
    const spent = [nameOf(text.context, ResourceID), 'spent'];
    return { name: ['the', spent], each: mass(spent) };
  },
  intent: () => 'Debuff',
});
