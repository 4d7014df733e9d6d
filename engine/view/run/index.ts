import type { Rulebook } from '../../rulebook';
import { potsLeft } from '../../run/rooms/desk';
import { levelName } from '../../run/rules';
import type { RunState } from '../../run/state';
import { deskOfferView } from './desk';
import { heroView } from './hero';
import { currentActView } from './map';
import { sceneView } from './scene';
import { runTerms } from './summary';
import type { RunView } from './types';

export { type EventPageView, eventPagesView } from './events';
export { classViews, deckView } from './hero';
export { levelViews } from './levels';
export { actView, mapView } from './map';
export { runSummary } from './summary';

export function runView(book: Rulebook, state: RunState): RunView {
  const { seed, level, forgiving } = state.options;
  return {
    seed,
    level,
    levelName: levelName(book, level),
    forgiving,
    tampered: state.tampered,
    ...runTerms(book, state),
    act: currentActView(book, state),
    floor: state.path.length,
    hero: heroView(book, state),
    scene: sceneView(book, state),
    desk: deskOfferView(book, state),
    pots: potsLeft(book, state),
  };
}
