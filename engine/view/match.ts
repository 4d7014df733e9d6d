import { endTurn, takeFirst } from '../match/commands';
import type { MatchEvent } from '../match/events';
import { Match } from '../match/match';
import type { Fighter } from '../match/runtime/combatant';
import type { MatchState } from '../match/state/state';
import { energyPerTurn } from '../match/turns';
import type { Rulebook } from '../rulebook';
import { artOf, BARE_HERO_ART } from './art';
import { dryRun } from './dry-run';
import { intentView, makeHeroImmortal } from './enemies';
import { forecastOf, NO_FORECAST } from './forecast';
import { countersIn, effectView, itemView, traitText } from './holders';
import { handCardView } from './preview';
import type { CombatantView, MatchView } from './types';

function combatantView(match: Match, fighter: Fighter, turn: readonly MatchEvent[]): CombatantView {
  const { book } = match.rules;
  const { body, enemy, isHero } = fighter;
  const definition = enemy?.definition ?? book.find('Class', body.id);
  return {
    id: body.id,
    index: body.index,
    name: definition?.Name ?? 'Hero',
    art: definition ? artOf(definition) : BARE_HERO_ART,
    flavour: definition?.NarrativeDescription,
    text: body.traits.flatMap(({ id }) => traitText(book, id)),
    flipArt: definition?.FlipArt ?? false,
    rank: enemy?.definition.Rank ?? 'Hero',
    presence: body.presence,
    health: body.health,
    maxHealth: body.maxHealth,
    defense: { Physical: body.physicalDefense, Magical: body.magicalDefense },
    effects: body.effects.map(({ id, stacks }) => effectView(book, id, stacks, isHero ? 'hero' : 'enemy')),
    counters: countersIn(book, [...body.marks, ...body.traits.flatMap(({ marks }) => marks)]),
    intent: intentView(match, fighter, turn),
  };
}

export function matchView(book: Rulebook, state: MatchState): MatchView {
  const match = new Match(book, state, takeFirst);
  const isOn = state.outcome === 'Ongoing' && state.turn > 0;
  const real = isOn ? dryRun(book, state, endTurn) : undefined;
  const turn =
    real && !real.match.hero.alive ? dryRun(book, state, endTurn, makeHeroImmortal).events : (real?.events ?? []);
  return {
    turn: state.turn,
    outcome: state.outcome,
    energy: state.energy,
    energyPerTurn: energyPerTurn(match),
    gold: state.gold,
    combatants: match.fighters.map((fighter) => combatantView(match, fighter, turn)),
    items: match.hero.body.items.map((held) => itemView(book, held)),
    hand: state.hand.map((card) => handCardView(match, card)),
    pileSizes: {
      drawPile: state.drawPile.length,
      discardPile: state.discardPile.length,
      exhaustPile: state.exhaustPile.length,
    },
    forecast: real ? forecastOf(match, real, turn) : NO_FORECAST,
  };
}
