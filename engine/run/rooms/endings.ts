/**
 * The choice of ending. After the last boss a `Finale` story is told, and its options are `Victory` stories: first the
 * one that would be told anyway, so that one is always open, and then each that has a `Choice`.
 */
import type { StoryDefinition } from '../../kinds/story';
import type { Rulebook } from '../../rulebook';
import { sameId } from '../../schema/ids';
import { encounterName } from '../map/encounters';
import { sceneAs } from '../scenes';
import type { Run, RunState } from '../state';
import { conditionRefusal, isOpen } from './options';
import { storiesFor, storyFor } from './stories';

/** The endings on offer. There are none unless a finale is being told. */
export function endingsOf(book: Rulebook, state: RunState): StoryDefinition[] {
  if (!isAtFinale(book, state)) return [];
  const others = storiesFor(book, state, 'Victory').filter(({ Choice }) => Choice !== undefined);
  return [storyFor(book, state, 'Victory') ?? [], others].flat();
}

export const isAtFinale = (book: Rulebook, state: RunState): boolean =>
  book.find('Story', sceneAs(state, 'Story')?.id ?? '')?.Moment === 'Finale' && state.stack.at(-2)?.type === 'NextAct';

export function endingRefusal(book: Rulebook, { hero, stats }: RunState, ending?: StoryDefinition): string | null {
  if (!ending) return 'There is no such option.';
  const { Beaten = [], Pastes = 0, Condition } = ending;
  const unbeaten = Beaten.filter((id) => !stats.fights.some(({ won, encounter }) => won && sameId(encounter, id)));
  if (unbeaten.length > 0) return `Only if you won at ${unbeaten.map((id) => encounterName(book, id)).join(' and ')}.`;
  if ((stats.pastes ?? 0) < Pastes) return `Only if you pasted at least ${Pastes} ${Pastes === 1 ? 'line' : 'lines'}.`;
  return isOpen(book, hero, ending) ? null : conditionRefusal(book, Condition ?? '');
}

export function pickEnding({ book, state }: Run, option: number): void {
  state.ending = endingsOf(book, state)[option]?.ID;
  state.stack.pop();
}

/** The ending that the player chose for a run that is won, if it is still loaded. */
export const chosenEnding = (book: Rulebook, { ending }: RunState): StoryDefinition | undefined =>
  ending === undefined ? undefined : book.find('Story', ending);
