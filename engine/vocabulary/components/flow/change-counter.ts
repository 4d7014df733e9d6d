import { toAmount, toSignedAmount } from '../../../match/numbers';
import { markValue, ownMarks, setOwnMarks, withMark } from '../../../match/state/marks';
import { idKey } from '../../../schema/ids';
import { defaulted, formula, optional, required, word } from '../../../schema/shapes';
import { amountText, isLoss } from '../../../text/amounts';
import { term } from '../../../text/names';
import { act, one } from '../../../text/parties';
import { mass, PERIOD_WORDS, t } from '../../../text/phrase';
import { scaled, sumText } from '../../../text/quantities';
import { defineAction, targetGroupShape } from '../define';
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
    For: defaulted(periodShape, 'Match', 'How long the change lasts.'),
    AppliesTo: optional(
      targetGroupShape,
      'Keeps it on a combatant, for `CounterOf`. By default it is on this copy of the holder, for `Counter`.',
    ),
  },
  example: { Name: 'Charge', Add: 1 },
  run({ Name, Add, Set: fixed, For, AppliesTo }, compile) {
    const key = idKey(Name);
    const size = compile.number(fixed ?? Add ?? 0);
    return (activation, who) => {
      const marks = AppliesTo ? who.state.marks : ownMarks(activation);
      const before = markValue(marks, 'counter', key);
      const change = toAmount(size(activation) + (fixed === undefined ? before : 0)) - before;
      const changed = withMark(activation.match, marks, 'counter', key, For, (old) => toSignedAmount(old + change));
      if (AppliesTo) who.state.marks = changed;
      else setOwnMarks(activation, changed);
      return Math.abs(change);
    };
  },
  say({ Name, Add = 0, Set: fixed, For, AppliesTo }, speaker) {
    const { voice } = speaker;
    const keeper = AppliesTo
      ? speaker.party(AppliesTo)
      : voice.side === 'enemy'
        ? voice.owner
        : { ...one('this'), possessive: t`its` };
    const counter = mass(term(voice, Name));
    const period = For !== 'Match' && PERIOD_WORDS[For];
    if (fixed === 0) return t`${act(keeper, 'lose')} all ${counter.many}${For === 'Turn' && period}`;
    if (fixed !== undefined)
      return t`${act(voice.owner, 'set')} ${keeper.possessive} ${counter.many} to ${sumText(speaker.sum(fixed))}${period}`;
    const sum = speaker.sum(Add);
    return t`${act(keeper, isLoss(sum) ? 'lose' : 'gain')} ${amountText(isLoss(sum) ? scaled(sum, -1) : sum, counter)}${period}`;
  },
  check({ Add, Set: fixed }, _, report) {
    if ((Add === undefined) === (fixed === undefined)) report([], 'ChangeCounter needs exactly one of Add and Set.');
  },
  result: ({ Name, Add = 0, Set: fixed }, speaker) => {
    const each = mass(t`${term(speaker.voice, Name)} ${fixed === 0 || isLoss(speaker.sum(Add)) ? 'lost' : 'gained'}`);
    return { name: t`the ${each.many}`, each };
  },
});
