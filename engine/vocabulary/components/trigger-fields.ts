import { triggerNamed } from '../../match/own-triggers';
import { PILE_DOCS } from '../../match/state/pile-names';
import { type Trigger, type TriggerName, triggers } from '../../match/triggers';
import { condition, type Data, documented, flag, type HolderKind, list, optional, whole } from '../../schema/shapes';

const triggerDocs = Object.fromEntries(Object.values(triggers).map(({ name, facts }) => [name, facts.doc])) as Record<
  TriggerName,
  string
>;

const triggerShape = documented(triggerDocs, 'On');

export const periodShape = documented({
  Turn: "Until the hero's next turn starts.",
  Match: 'Until the match ends.',
  Run: 'For the rest of the run.',
});

/** What any action in a holder's own list can add to say when it runs. */
export const triggerFields = {
  Trigger: optional(triggerShape, 'Runs it when this happens, and not when its holder is used.'),
  OtherTriggers: optional(
    list(triggerShape, 1, 8),
    'It also runs when any of these happens. `Every` and `Limit` count them all together.',
  ),
  Of: optional(
    documented({
      Self: 'It happens to the owner. This is the default.',
      Opponents: "It happens to one of the owner's opponents, who is then the `Target`.",
      Allies: "It happens to another on the owner's side, who is then the `Target`.",
      OtherCards: 'On a card: another card is played, finished, drawn, discarded, exhausted or added.',
    }),
    'Who the trigger watches.',
  ),
  In: optional(
    documented(PILE_DOCS),
    'On a card: the pile that it must be in for the trigger to count. By default, the hand.',
  ),
  When: optional(condition(), 'The trigger counts only if this is true.'),
  Every: optional(whole(1), 'With 3, it runs only every third time that the trigger counts.'),
  Limit: optional(whole(1), 'It runs at most this many times.'),
  Per: optional(periodShape, 'How long `Every` and `Limit` keep count. By default, the match.'),
  SpendsStack: optional(flag(), 'On an effect: each time it runs, the effect then loses a stack.'),
};

export type Triggering = Data<typeof triggerFields>;

/** `CardPlay` on a card is the same as no trigger. */
export function triggerOf({ Trigger, Of = 'Self' }: Triggering, holder: HolderKind): Trigger | undefined {
  return Trigger === undefined || (Trigger === 'CardPlay' && holder === 'Card' && Of === 'Self')
    ? undefined
    : triggerNamed(Trigger);
}
