/** The hero's resources, slots and orbs, as a scenario sets and expects them. */
import { USUAL_ROW } from '../kinds/own/resources';
import type { Given } from '../kinds/scenario-fields';
import { setSlots, slotsIn } from '../match/actions/orbs';
import { resourceAmount } from '../match/actions/resource-pools';
import { type CombatantState, type MatchState, newHeld } from '../match/state/state';
import type { Rulebook } from '../rulebook';

type HeroFields = NonNullable<Given['Hero']>;

export function setResources(book: Rulebook, state: MatchState, given: HeroFields): void {
  const { Resources = {}, Orbs = [], Slots, RowSlots = {} } = given;
  state.resources = Object.entries(Resources).map(([id, amount]) => ({ id: book.get('Resource', id).ID, amount }));
  (state.combatants[0] as CombatantState).orbs = Orbs.map((id) => newHeld(book.get('Orb', id).ID));
  if (Slots !== undefined) setSlots(state, USUAL_ROW, Slots);
  for (const [id, slots] of Object.entries(RowSlots)) setSlots(state, book.get('SlotRow', id), slots);
}

/** What the match has changed, and also whatever `asked` names. */
export function observeResources(book: Rulebook, state: MatchState, asked: HeroFields = {}): HeroFields {
  const ids = (stocks: MatchState['resources'], more = {}): string[] => [
    ...stocks.map(({ id }) => id),
    ...Object.keys(more),
  ];
  const resources = ids(state.resources, asked.Resources).flatMap((id) => book.find('Resource', id) ?? []);
  const rows = ids(state.slots, asked.RowSlots).flatMap((id) => book.find('SlotRow', id) ?? []);
  const orbs = state.combatants[0]?.orbs.map(({ id }) => id) ?? [];
  const hasSlots = asked.Slots !== undefined || ids(state.slots).includes(USUAL_ROW.ID);
  return {
    ...(resources.length > 0 && {
      Resources: Object.fromEntries(resources.map((each) => [each.ID, resourceAmount(state, each)])),
    }),
    ...((orbs.length > 0 || asked.Orbs) && { Orbs: orbs }),
    ...(hasSlots && { Slots: slotsIn(state, USUAL_ROW) }),
    ...(rows.length > 0 && { RowSlots: Object.fromEntries(rows.map((row) => [row.ID, slotsIn(state, row)])) }),
  };
}
