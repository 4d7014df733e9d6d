import { endTurn, takeFirst } from '../match/commands';
import { Match } from '../match/match';
import type { Combatant } from '../match/runtime/combatant';
import { isOn } from '../match/special-rules';
import { sideOf } from '../match/state/sides';
import type { MatchState } from '../match/state/state';
import { energyPerTurn } from '../match/turns';
import type { Rulebook } from '../rulebook';
import { artOf, BARE_HERO_ART } from './art';
import { PREVIEW_STEPS } from './budget';
import { countdownsOf, countersIn, itemView } from './holders';
import { forecastOf, NO_FORECAST } from './intents/forecast';
import { Futures } from './intents/futures';
import { intentView } from './intents/intent';
import { effectViews } from './lasting';
import { namedMoves, passiveViews } from './passives';
import { phaseLook } from './phases';
import { handCardView } from './preview';
import { resourceViews } from './resources';
import type { CombatantView, IntentView, MatchView } from './types';

const HIDDEN_INTENT: IntentView = {
  name: 'Unknown',
  kinds: [],
  doubtfulKinds: [],
  hits: [],
  certainty: 'guess',
  text: [[{ text: "You can't see what it intends." }]],
};

function combatantView(match: Match, combatant: Combatant, turn: Futures | undefined): CombatantView {
  const { book } = match.rules;
  const { state, enemy } = combatant;
  const side = sideOf(state);
  const definition = enemy?.definition ?? book.find('Class', state.id);
  const passives = passiveViews(book, combatant);
  const effects = effectViews(match, combatant);
  const intent =
    side === 'enemy' && combatant.alive && isOn(match, 'HiddenIntents')
      ? HIDDEN_INTENT
      : intentView(match, combatant, turn);
  const texts = [...passives, ...effects, ...(intent ? [intent] : [])].flatMap(({ text }) => text);
  return {
    id: state.id,
    index: state.index,
    side,
    name: definition?.Name ?? 'Hero',
    art: definition ? artOf(definition) : BARE_HERO_ART,
    flavour: definition?.NarrativeDescription,
    text: passives.flatMap(({ text }) => text),
    flipArt: definition?.FlipArt ?? false,
    ...phaseLook(match, combatant),
    rank: enemy?.definition.Rank ?? 'Hero',
    presence: state.presence,
    health: state.health,
    maxHealth: state.maxHealth,
    defense: { Physical: state.physicalDefense, Magical: state.magicalDefense },
    passives,
    namedMoves: namedMoves(book, combatant, texts),
    effects,
    counters: countersIn(book, [...state.marks, ...state.traits.flatMap(({ marks }) => marks)], book.any(state.id)),
    countdowns: countdownsOf(combatant),
    intent,
  };
}

export function matchView(book: Rulebook, state: MatchState): MatchView {
  const match = new Match(book, state, takeFirst);
  const isUnderWay = state.outcome === 'Ongoing' && state.turn > 0;
  const intentsHidden = isOn(match, 'HiddenIntents');
  // Allies act before the enemies, so their intents come from these futures even while the enemies' are hidden.
  const turn = isUnderWay ? new Futures(book, state, PREVIEW_STEPS.turn, endTurn) : undefined;
  return {
    turn: state.turn,
    outcome: state.outcome,
    energy: state.energy,
    energyPerTurn: energyPerTurn(match),
    ...resourceViews(match),
    gold: state.gold,
    combatants: match.combatants.map((combatant) => combatantView(match, combatant, turn)),
    items: match.hero.state.items.map((held) => itemView(book, held)),
    hand: state.hand.map((card) => handCardView(match, card)),
    pileSizes: {
      drawPile: state.drawPile.length,
      discardPile: state.discardPile.length,
      exhaustPile: state.exhaustPile.length,
    },
    forecast: intentsHidden ? { ...NO_FORECAST, hidden: true } : turn ? forecastOf(match, turn) : NO_FORECAST,
    showsDrawOrder: isOn(match, 'VisibleDrawOrder') && state.turn > 0,
  };
}
