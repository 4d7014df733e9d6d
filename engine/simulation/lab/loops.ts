import { BEGIN } from '../../bots/bot';
import { leftmostPicks } from '../../bots/leftmost';
import { type Trial, trialMatch } from '../../bots/trials';
import { canPlay, execute } from '../../match/commands';
import type { MatchEvent } from '../../match/events';
import { Match } from '../../match/match';
import { newHero } from '../../match/setup';
import { enemiesIn } from '../../match/state/sides';
import { cardPool } from '../../run/loot';
import type { LabSetup, Subject } from './setup';
import { withSubject } from './subject';
import type { LabFlag } from './types';

const ENDLESS_PLAYS = 60;
/** The orders in which to try two cards. */
const PLAY_ORDERS = [
  [0, 1],
  [1, 0],
  [1, 1, 0],
  [0, 0, 1],
];
const ENEMY_HEALTH = 100_000;
const PARTNERS_NAMED = 3;

/** Plays one turn with a deck of nothing but two of each card, against enemies who can't die. */
function loopInOrder(
  { book, upgraded }: LabSetup,
  trial: Trial,
  parts: readonly Subject[],
  order: readonly number[],
): 'plays' | 'triggers' | undefined {
  const bare = { ...newHero(book, trial.hero.classId), deck: [] };
  const copies = [...parts, ...parts.filter(({ Kind }) => Kind === 'Card')];
  const hero = copies.reduce((so, part) => withSubject(book, so, part, upgraded), bare as Trial['hero']);
  const state = trialMatch(book, { ...trial, hero });
  for (const enemy of enemiesIn(state)) enemy.health = enemy.maxHealth = ENEMY_HEALTH;
  const events: MatchEvent[] = [];
  const match = new Match(book, state, { events, choose: leftmostPicks });
  execute(match, BEGIN);
  for (let plays = 0; plays < ENDLESS_PLAYS; plays++) {
    if (events.splice(0).some(({ type }) => type === 'ChainCut')) return 'triggers';
    const playable = state.hand.filter((card) => canPlay(match, card));
    const wanted = parts[order[plays % order.length] ?? 0]?.ID;
    const card = playable.find((each) => state.cards[each]?.id === wanted) ?? playable[0];
    if (card === undefined || state.outcome !== 'Ongoing') return undefined;
    execute(match, { type: 'Play', card });
  }
  return 'plays';
}

function loopOf(setup: LabSetup, trial: Trial, parts: readonly Subject[]): keyof typeof LOOP_TEXTS | undefined {
  return PLAY_ORDERS.map((order) => loopInOrder(setup, trial, parts, order)).find((loop) => loop !== undefined);
}

const LOOP_TEXTS = {
  plays: 'cards can be played without end in one turn',
  triggers: 'triggers set each other off until the chain is cut',
};

/** Looks for endless combinations of the subject, alone or with one other card of its classes. */
export function findLoops(setup: LabSetup, trials: readonly Trial[]): LabFlag[] {
  const { book, subject } = setup;
  const partners = { plays: new Set<string>(), triggers: new Set<string>() };
  for (const trial of trials) {
    const alone = loopOf(setup, trial, [subject]);
    if (alone) {
      const how = subject.Kind === 'Card' ? `With two of ${subject.Name} and no other card` : `With ${subject.Name}`;
      return [{ type: 'endless', message: `${how}, ${LOOP_TEXTS[alone]}.` }];
    }
    for (const partner of cardPool(book, trial.hero.classId)) {
      const loop = partner === subject ? undefined : loopOf(setup, trial, [subject, partner]);
      if (loop && !loopOf(setup, trial, [partner])) partners[loop].add(partner.Name);
    }
  }
  return (['plays', 'triggers'] as const).flatMap((loop): LabFlag[] => {
    const names = [...partners[loop]];
    const more = names.length > PARTNERS_NAMED ? ` (or ${names.length - PARTNERS_NAMED} more)` : '';
    const message = `With ${subject.Name} and ${names.slice(0, PARTNERS_NAMED).join(' or ')}${more} in a very thin deck, ${LOOP_TEXTS[loop]}.`;
    return names.length > 0 ? [{ type: 'endless', message }] : [];
  });
}
