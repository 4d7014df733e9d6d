/**
 * The fight BENCH_OPENING with hard-coded rules. Its speed is an upper limit for an engine that reads rules from
 * content.
 */

const CARDS = [
  { copies: 5, cost: 1, damage: 6, defense: 0, exposes: 0 },
  { copies: 4, cost: 1, damage: 0, defense: 5, exposes: 0 },
  { copies: 1, cost: 2, damage: 8, defense: 0, exposes: 2 },
].flatMap((card) => Array.from({ length: card.copies }, () => card));

const COST = Uint8Array.from(CARDS, ({ cost }) => cost);
const DAMAGE = Uint8Array.from(CARDS, ({ damage }) => damage);
const DEFENSE = Uint8Array.from(CARDS, ({ defense }) => defense);
const EXPOSES = Uint8Array.from(CARDS, ({ exposes }) => exposes);
const HAND = 5;

export interface Means {
  meanTurns: number;
  meanActions: number;
  meanHealthLost: number;
}

export function playHardCoded(count: number): Means {
  // Ten cards are two whole hands, so the piles are one array that is shuffled every other turn.
  const order = Uint8Array.from(CARDS.keys());
  let [random, turns, actions, healthLost] = [0x2545f491, 0, 0, 0];
  for (let fight = 0; fight < count; fight++) {
    let enemy = 50;
    let exposed = 0;
    for (let turn = 1; enemy > 0; turn++) {
      turns++;
      const top = turn % 2 === 1 ? 0 : HAND;
      for (let last = order.length - 1; top === 0 && last > 0; last--) {
        random ^= random << 13;
        random ^= random >>> 17;
        random ^= random << 5;
        const other = ((random >>> 8) * (last + 1)) >>> 24;
        const card = order[last] as number;
        order[last] = order[other] as number;
        order[other] = card;
      }
      let energy = 3;
      let defense = 0;
      for (let place = top; place < top + HAND && enemy > 0; place++) {
        const card = order[place] as number;
        if ((COST[card] as number) > energy) continue;
        actions++;
        energy -= COST[card] as number;
        enemy -= ((DAMAGE[card] as number) * (exposed > 0 ? 3 : 2)) >> 1;
        defense += DEFENSE[card] as number;
        exposed += EXPOSES[card] as number;
      }
      if (enemy <= 0) break;
      actions++;
      if (turn > 1) healthLost += Math.max(0, 3 * turn - defense);
      if (exposed > 0) exposed--;
    }
  }
  return { meanTurns: turns / count, meanActions: actions / count, meanHealthLost: healthLost / count };
}
