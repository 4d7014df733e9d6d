/** Finds conditions that can never hold. Whatever it can't prove, it takes to be possible. */
import {
  type Comparison,
  type Expression,
  isComparison,
  type Name,
  partsOf,
  type Word,
} from '../../../expressions/syntax';
import { HAND_LIMIT } from '../../../match/limits';
import { idKey } from '../../../schema/ids';

const COMPARE: Record<Comparison, (a: number, b: number) => boolean> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

/** Words that hold for only one value of their last argument at a time. */
const EXCLUSIVE = ['CardIs', 'RarityIs', 'CardNamed', 'RankIs', 'EnemyIs', 'ClassIs'];

/** Equal for two expressions that differ only in spacing and letter case. */
function keyOf(part: Expression | Name): string {
  if (part.type === 'name') return idKey(part.text);
  if (part.type === 'number') return String(part.value);
  if (part.type === 'word') return `(${[part.word.name, ...part.args.map(keyOf)].join(' ')})`;
  if (part.type === 'binary') return `(${keyOf(part.left)} ${part.operator} ${keyOf(part.right)})`;
  return `(${part.type} ${keyOf(part.operand)})`;
}

function constantOf(part: Expression): number | undefined {
  if (part.type === 'negate' && part.operand.type === 'number') return -part.operand.value;
  return part.type === 'number' ? part.value : undefined;
}

function boundsOf(part: Expression): [least: number, most: number] {
  const isCount =
    part.type === 'word' && part.word.name !== 'Result' && part.word.args.every(({ type }) => type !== 'number');
  if (!isCount) return [-Infinity, Infinity];
  return [0, part.word.name === 'HandSize' ? HAND_LIMIT : Infinity];
}

interface Limit {
  subject: Expression;
  constant: number;
  allows(value: number): boolean;
}

/** A comparison of something with a fixed number. */
function limitOf(part: Expression): Limit | undefined {
  if (part.type !== 'binary' || !isComparison(part.operator)) return undefined;
  const compare = COMPARE[part.operator];
  const [left, right] = [constantOf(part.left), constantOf(part.right)];
  if (right !== undefined)
    return { subject: part.left, constant: right, allows: (value) => compare(left ?? value, right) };
  return left === undefined
    ? undefined
    : { subject: part.right, constant: left, allows: (value) => compare(left, value) };
}

/** If any value passes all the limits, so does one at or just beside one of their numbers. */
function canAllHold(limits: readonly Limit[], [least, most]: [number, number]): boolean {
  return limits
    .flatMap(({ constant }) => [constant - 1e-6, constant, constant + 1e-6])
    .some((near) => limits.every(({ allows }) => allows(Math.min(most, Math.max(least, near)))));
}

const excludes = (a: Word, b: Word): boolean =>
  a.word === b.word &&
  EXCLUSIVE.includes(a.word.name) &&
  a.args.every((arg, index) => (keyOf(arg) === keyOf(b.args[index] ?? arg)) === index < a.args.length - 1);

/** Bounds the work, which grows with the square of the number of parts. */
const MOST_PARTS = 20;

/** Why a condition can never hold, if that is so. `source` is its text. */
export function whyNever(condition: Expression, source: string): string | undefined {
  const quote = ({ start, end }: Expression): string => `"${source.slice(start, end)}"`;
  if (condition.type === 'binary' && condition.operator === 'or')
    return whyNever(condition.right, source) && whyNever(condition.left, source);
  const parts = partsOf(condition, 'and').slice(0, MOST_PARTS);
  const earlier: { part: Expression; limit: Limit | undefined }[] = [];
  for (const part of parts) {
    const limit = limitOf(part);
    const inner = part.type === 'binary' && part.operator === 'or' && whyNever(part, source);
    if (inner) return inner;
    if (limit && !canAllHold([limit], boundsOf(limit.subject))) {
      const [least, most] = boundsOf(limit.subject);
      if (least !== 0) return `${quote(part)} is false`;
      return `${quote(limit.subject)} is never ${limit.constant > 0 ? `above ${most}` : 'below 0'}`;
    }
    const clash = earlier.find((other) => {
      if (limit && other.limit && keyOf(limit.subject) === keyOf(other.limit.subject))
        return !canAllHold([limit, other.limit], boundsOf(limit.subject));
      if (part.type === 'word' && other.part.type === 'word') return excludes(part, other.part);
      return keyOf(part) === `(not ${keyOf(other.part)})` || keyOf(other.part) === `(not ${keyOf(part)})`;
    });
    if (clash) return `${quote(clash.part)} and ${quote(part)} are never both true`;
    earlier.push({ part, limit });
  }
  return undefined;
}
