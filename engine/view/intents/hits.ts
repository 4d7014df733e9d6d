import type { DamageType } from '../../match/state/state';
import type { IntentHit } from '../types';

export interface Blow {
  amount: number;
  damageType: DamageType;
}

const spread = (numbers: readonly number[]): [least: number, most: number] => [
  numbers.reduce((a, b) => Math.min(a, b)),
  numbers.reduce((a, b) => Math.max(a, b)),
];

function hitOf(damageType: DamageType, blows: readonly Blow[], counts: readonly number[]): IntentHit {
  const [leastAmount, amount] = spread(blows.map((blow) => blow.amount));
  const [leastTimes, times] = spread(counts);
  return {
    amount,
    times,
    damageType,
    ...(leastAmount < amount && { leastAmount }),
    ...(leastTimes < times && { leastTimes }),
  };
}

/** Hits that cover the blows of each future: one by one as far as all futures have them, and the rest by type. */
export function hitsCovering(futures: readonly (readonly Blow[])[]): IntentHit[] {
  const hits: IntentHit[] = [];
  const isSameCount = futures.every((blows) => blows.length === futures[0]?.length);
  let shared = 0;
  for (const { damageType } of futures[0] ?? []) {
    const blows = futures.flatMap((each) => (each[shared]?.damageType === damageType ? [each[shared] as Blow] : []));
    if (blows.length < futures.length) break;
    const hit = hitOf(damageType, blows, [1]);
    if (!isSameCount && hit.leastAmount !== undefined) break;
    append(hits, hit);
    shared++;
  }
  for (const damageType of ['Physical', 'Magical'] as const) {
    const rests = futures.map((blows) => blows.slice(shared).filter((blow) => blow.damageType === damageType));
    const counts = rests.map(({ length }) => length);
    if (counts.some((count) => count > 0)) append(hits, hitOf(damageType, rests.flat(), counts));
  }
  return hits;
}

function append(hits: IntentHit[], hit: IntentHit): void {
  const last = hits.at(-1);
  if (last?.amount !== hit.amount || last.leastAmount !== hit.leastAmount || last.damageType !== hit.damageType) {
    hits.push(hit);
    return;
  }
  const leastTimes = (last.leastTimes ?? last.times) + (hit.leastTimes ?? hit.times);
  last.times += hit.times;
  if (leastTimes < last.times) last.leastTimes = leastTimes;
}

/** Such as "3 to 22 physical damage 1 to 3 times". */
export function hitWords({ amount, leastAmount, times, leastTimes, damageType }: IntentHit): string {
  const damage = `${leastAmount === undefined ? '' : `${leastAmount} to `}${amount} ${damageType.toLowerCase()} damage`;
  if (times === 1) return leastTimes === 0 ? `perhaps ${damage}` : damage;
  return `${damage} ${leastTimes === undefined ? '' : `${leastTimes} to `}${times} times`;
}
