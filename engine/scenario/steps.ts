/** Turns a scenario's steps into commands. What is not there becomes the index -1, which the rules refuse in their own words. */

import type { PlaceFields, ScenarioStep } from '../kinds/scenario-fields';
import { buttonsOf, pressesLeft } from '../match/actions/buttons';
import { type MatchCommand, takeFirst } from '../match/commands';
import type { Choice } from '../match/events';
import { Match } from '../match/match';
import { alliesIn, enemiesIn } from '../match/state/sides';
import type { MatchState } from '../match/state/state';
import type { Rulebook } from '../rulebook';
import type { RunCommand } from '../run/game';
import { sceneAs } from '../run/scenes';
import type { RunState, RunStep } from '../run/state';
import { sameId } from '../schema/ids';
import type { Answer } from '../session';
import { sceneView } from '../view/run/scene';
import { cardOf } from './start';

function answerTo(choice: Choice | null, wanted: readonly (number | string)[]): Answer {
  const picks = wanted.filter((each) => typeof each === 'number');
  for (const id of wanted.filter((each) => typeof each === 'string')) {
    picks.push(
      choice?.options.findIndex(
        (option, index) => 'copy' in option && sameId(option.copy.id, id) && !picks.includes(index),
      ) ?? -1,
    );
  }
  return { type: 'Choose', picks };
}

export function commandFor(
  { book, state, choice }: { book: Rulebook; state: MatchState | null; choice: Choice | null },
  { Play, Use, Press, Choose, Target, TargetAlly }: ScenarioStep,
): MatchCommand | Answer {
  const [place, side] = TargetAlly === undefined ? [Target, enemiesIn] : [TargetAlly, alliesIn];
  const aim = place === undefined ? {} : { target: (state && side(state)[place]?.index) ?? -1 };
  if (Play !== undefined)
    return { type: 'Play', card: state?.hand.find((card) => sameId(state.cards[card]?.id ?? '', Play)) ?? -1, ...aim };
  if (Use !== undefined)
    return { type: 'Use', item: state?.combatants[0]?.items.findIndex(({ id }) => sameId(id, Use)) ?? -1, ...aim };
  if (Press !== undefined) {
    const buttons = state ? buttonsOf(new Match(book, state, takeFirst)) : [];
    const named = buttons.filter(({ button }) => sameId(button.name, Press));
    const held = named.find((each) => pressesLeft(each) > 0) ?? named[0];
    return { type: 'Press', button: held ? buttons.indexOf(held) : -1, ...aim };
  }
  return Choose ? answerTo(choice, Choose) : { type: 'EndTurn' };
}

export const enterCommand = (book: Rulebook, { Enter, Event, Encounter, Offer }: PlaceFields): RunStep => ({
  type: 'Enter',
  place: Enter,
  event: Event && book.get('Event', Event).ID,
  encounter: Encounter,
  stock: Offer && {
    cards: (Offer.Cards ?? []).map((entry) => cardOf(book, entry)),
    items: (Offer.Items ?? []).map((id) => book.get('Item', id).ID),
  },
});

function rewardsLeft(state: RunState): { id: string; reward: number; option: number }[] {
  return (sceneAs(state, 'Rewards')?.rewards ?? []).flatMap((offer, reward) => {
    const ids = offer.type === 'Cards' ? offer.cards.map(({ id }) => id) : offer.items;
    return offer.taken === undefined ? ids.map((id, option) => ({ id, reward, option })) : [];
  });
}

export function runCommandFor(
  { book, state, choice }: { book: Rulebook; state: RunState; choice: Choice | null },
  step: ScenarioStep,
): RunCommand | Answer {
  const { Pick, Take, Buy, Remove, Replace } = step;
  const replace = Replace === undefined ? undefined : state.hero.items.findIndex(({ id }) => sameId(id, Replace));
  if (step.Enter ?? step.Event ?? step.Encounter) return enterCommand(book, step);
  if (step.Continue) return { type: 'Continue' };
  if (Remove !== undefined) return { type: 'Remove', card: state.hero.deck.findIndex(({ id }) => sameId(id, Remove)) };
  if (Pick !== undefined) {
    const scene = sceneView(book, state);
    const options = 'options' in scene ? scene.options : [];
    return { type: 'Pick', option: options.find(({ name }) => sameId(name, Pick))?.option ?? -1 };
  }
  if (Take !== undefined) {
    const left = rewardsLeft(state);
    const found = typeof Take === 'number' ? left[Take] : left.find(({ id }) => sameId(id, Take));
    return { type: 'Take', reward: found?.reward ?? -1, option: found?.option ?? -1, replace };
  }
  if (Buy === undefined) return commandFor({ book, state: state.match, choice }, step);
  if (typeof Buy === 'number') return { type: 'Buy', ware: Buy, replace };
  const wares = sceneAs(state, 'Shop')?.wares ?? [];
  const ware = wares.findIndex((each) => !each.sold && sameId('card' in each ? each.card.id : each.item, Buy));
  return { type: 'Buy', ware, replace };
}
