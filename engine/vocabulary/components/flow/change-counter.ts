import { counterValue, withCounter } from '../../../match/state/counters';
import { ownMarks, setOwnMarks } from '../../../match/state/marks';
import { idKey } from '../../../schema/ids';
import { flag, formula, optional, required, word } from '../../../schema/shapes';
import { action } from '../../../text/clause';
import { isFlag } from '../../../text/flags';
import { term } from '../../../text/names';
import { amountOf, mass, PERIOD_WORDS, sumPhrase, t } from '../../../text/phrase';
import { isLoss, negated } from '../../../text/sums';
import { HOLDER, namedHolder, possessive } from '../../../text/who';
import { defineAction, targetGroupShape, withRole } from '../define';
import { periodShape } from '../trigger-fields';

export const changeCounter = defineAction({
  type: 'ChangeCounter',
  group: 'Flow',
  summary: 'Keeps a number for later, never below 0. `Result` is the size of the change.',
  fields: {
    Name: required(
      word(),
      'What `Counter` and `CounterOf` call it. A `Keyword` definition can give it a name and tooltip.',
    ),
    Add: optional(formula(), 'What is added to it. It may be negative.'),
    Set: optional(formula(), 'Its new value.'),
    For: optional(
      periodShape,
      'How long the change lasts. By default a gain lasts for the match, and a loss for good.',
    ),
    AppliesTo: withRole(
      'appliesTo',
      optional(
        targetGroupShape,
        'Keeps it on a combatant, for `CounterOf`. By default it is on this copy of the holder, for `Counter`.',
      ),
    ),
    Hidden: optional(
      flag(),
      'Bookkeeping: the text leaves this change out, and the holder does not show the counter. A rule that reads it still names it, so give it a `Keyword` that says what it counts.',
    ),
  },
  example: { Name: 'Charge', Add: 1 },
  run({ Name, Add, Set: fixed, For, AppliesTo }, compile) {
    const key = idKey(Name);
    const size = compile.number(fixed ?? Add ?? 0);
    return (activation, who) => {
      const marks = AppliesTo ? who.state.marks : ownMarks(activation);
      const value = size(activation);
      const changed = withCounter(activation.match, marks, key, For, (old) =>
        fixed === undefined ? old + value : value,
      );
      if (AppliesTo) who.state.marks = changed;
      else setOwnMarks(activation, changed);
      return Math.abs(counterValue(changed, key) - counterValue(marks, key));
    };
  },
  describe({ Name, Set: fixed, For, AppliesTo, Hidden }, text) {
    if (Hidden) return undefined;
    const { context } = text;
    const keeper = AppliesTo
      ? text.who('AppliesTo')
      : context.side === 'enemy' || context.side === 'ally'
        ? context.owner
        : HOLDER;
    const counter = text.noun('Name', mass(term(context, Name)));
    const rest = For !== undefined && text.field('For', PERIOD_WORDS[For]);
    if (!AppliesTo && isFlag(context, Name)) {
      const body = { kind: 'becomes', who: keeper, state: term(context, Name), holds: fixed === 1 } as const;
      return { kind: 'scoped', scope: rest, body, comesLast: true };
    }
    if (fixed === 0)
      return action(keeper, 'lose', [text.field('Set', 'all'), counter.many], { rest: For !== 'Run' && rest });
    if (fixed !== undefined)
      return action(
        context.owner,
        'set',
        t`${possessive(keeper === HOLDER ? namedHolder(context) : keeper)} ${counter.many} to ${sumPhrase(text.sum('Set'))}`,
        {
          rest,
        },
      );
    const sum = text.sum('Add');
    return action(keeper, isLoss(sum) ? 'lose' : 'gain', amountOf(isLoss(sum) ? negated(sum) : sum, counter), { rest });
  },
  check({ Add, Set: fixed }, _, report) {
    if ((Add === undefined) === (fixed === undefined)) report([], 'ChangeCounter needs exactly one of Add and Set.');
  },
  result({ Name, Set: fixed }, text) {
    const each = mass([term(text.context, Name), fixed === 0 || isLoss(text.sum('Add')) ? 'lost' : 'gained']);
    return { name: t`the ${each.many}`, each };
  },
});
