/** All that these tests know of the engine's runs. If the engine changes shape, change this and not the samples. */
import type { Rulebook } from '../../../engine/rulebook';
import { type RunSession, readSave, writeSave } from '../../../engine/saves/save';
import { runView } from '../../../engine/view/run';

export function open(book: Rulebook, text: string): { session: RunSession; seconds: number } {
  const reading = readSave(book, text);
  if (reading.status !== 'ok') throw new Error(reading.message);
  return reading;
}

export const saveOf = (session: RunSession): string => writeSave(session, [], 0);

/** What a player could see of a run, by the names that the samples use. */
export function factsOf({ book, state, choice }: RunSession) {
  const { hero, match } = state;
  const { scene, floor, seed, level, forgiving } = runView(book, state);
  const cardsIn = (pile: readonly number[]) => pile.map((card) => match?.cards[card]?.id);
  return {
    run: { outcome: state.outcome, seed, level, forgiving, floor, acts: state.acts, path: state.path },
    rooms: state.map?.nodes.map(({ room }) => room),
    hero: {
      health: hero.health,
      maxHealth: hero.maxHealth,
      gold: hero.gold,
      deck: hero.deck.map(({ id, upgraded }) => (upgraded ? `${id}+` : id)),
      items: hero.items.map(({ id }) => id),
    },
    scene,
    choice: choice && { options: choice.options.length, min: choice.min, max: choice.max },
    match: match && {
      outcome: match.outcome,
      turn: match.turn,
      energy: match.energy,
      hand: cardsIn(match.hand),
      fighters: match.combatants.map(({ health, physicalDefense, magicalDefense, effects }) => ({
        health,
        defense: [physicalDefense, magicalDefense],
        effects: effects.map(({ id, stacks }) => `${stacks} ${id}`),
      })),
    },
  };
}

const upTo = (count: number): number[] => [...Array(count).keys()];

/** Takes the first step that the rules accept, again and again. */
export function playToEnd(session: RunSession): string {
  for (let steps = 0; session.state.outcome === 'Ongoing'; steps++) {
    const { choice, state } = session;
    const commands: Parameters<RunSession['send']>[0][] = [
      { type: 'Choose', picks: upTo(choice?.min ?? 0) },
      { type: 'Start' },
      { type: 'Continue' },
      { type: 'Begin' },
      // Now and then a turn is ended early, so that cards which cost nothing cannot be played for ever.
      ...(steps % 50 === 49 ? [] : (state.match?.hand ?? [])).map((card) => ({ type: 'Play' as const, card })),
      { type: 'EndTurn' },
      ...upTo(10).map((option) => ({ type: 'Pick' as const, option: (option + steps) % 10 })),
      ...upTo(200).map((node) => ({ type: 'Travel' as const, node })),
    ];
    const moved = commands.some((command) => session.send(command).refusal === null);
    if (!moved || steps > 10_000) throw new Error(`The run is stuck at ${runView(session.book, state).scene.type}.`);
  }
  return session.state.outcome;
}
