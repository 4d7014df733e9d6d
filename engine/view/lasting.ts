/** Views of the effects on a combatant, among them those that were written in place. */

import { isSilenced } from '../match/lasting/silence';
import type { Match } from '../match/match';
import type { Book } from '../match/rules';
import type { Combatant } from '../match/runtime/combatant';
import { EVERY_OPPONENT, type Lasting } from '../match/state/lasting';
import { sideOf } from '../match/state/sides';
import type { CombatantState, HeldCopy, MatchState } from '../match/state/state';
import { newCard } from '../match/state/state';
import { lastingText } from '../rulebook/describe/holders';
import { type Captured, usesLeft } from '../rulebook/lasting/compile-lasting';
import { displayName, named } from '../text/names';
import { inRole, thing, type Who, YOU } from '../text/who';
import { artOf } from './art';
import { cardFace } from './cards';
import { effectView } from './holders';
import type { EffectView } from './types';

function artFor(book: Book, id: string, { component, isDebuff }: Lasting): string {
  const maker = book.any(id);
  const own = maker?.Kind === 'Item' ? artOf(maker) : maker && 'Art' in maker && maker.Art;
  const made = maker?.Kind === 'Card' ? cardFace(book, book.rules.card(id, false), newCard(id)).art : own;
  return (component as Captured).Art ?? (made || (isDebuff ? 'broken-heart' : 'upgrade'));
}

/** `undefined` stands for the bearer itself. */
function targetOf(book: Book, state: MatchState, bearer: number, { target }: Lasting): Who | undefined {
  if (target === bearer) return undefined;
  if (target === EVERY_OPPONENT)
    return bearer === 0 || state.combatants[bearer]?.isAlly ? inRole('AllOpponents', 'hero') : YOU;
  return target === 0 ? YOU : thing(named(displayName(book, state.combatants[target]?.id ?? '')));
}

export function lastingView(book: Book, state: MatchState, bearer: number, copy: HeldCopy): EffectView {
  const lasting = copy.lasting as Lasting;
  const { Type, Turns } = lasting.component as Captured;
  const [turns, times] = [Type === 'Later' || Turns !== undefined ? copy.stacks : undefined, usesLeft(copy)];
  const target = targetOf(book, state, bearer, lasting);
  return {
    id: copy.id,
    name: lasting.name,
    art: artFor(book, copy.id, lasting),
    text: lastingText(book, lasting.component, sideOf(state.combatants[bearer] as CombatantState), target, {
      turns,
      times,
    }),
    classification: lasting.isDebuff ? 'Debuff' : 'Buff',
    stacks: copy.stacks,
    lasting: { turns, times },
  };
}

/** A combatant's effects, in the order of its state. */
export function effectViews({ rules: { book }, state }: Match, who: Combatant): EffectView[] {
  return who.holders
    .filter(({ effect }) => effect !== null)
    .map((holder) => {
      const { copy } = holder;
      const view = copy.lasting
        ? lastingView(book, state, who.state.index, copy)
        : effectView(book, copy.id, copy.stacks, sideOf(who.state));
      return isSilenced(holder) ? { ...view, isSilenced: true } : view;
    });
}
