/** Reads the text of a whole card, a sentence at a time, and works out the card's other fields from its components. */
import { wordsIn } from '../expressions/syntax';
import type { Targets } from '../kinds/card';
import { compileHolder } from '../rulebook/compile';
import { cardText } from '../rulebook/describe/holders';
import { appliesToIn, fieldOf, type Node, nodesOf, withNested } from '../rulebook/nodes';
import { upgradeCards } from '../vocabulary/components/cards/upgrade-cards';
import { treeOf } from '../vocabulary/words';
import { editsBetween } from './bags';
import { isNumber, split } from './english';
import type { Grammar } from './grammar';
import { type Line, linesIn, sureLine } from './lines';
import { Reader } from './reader';
import { type Correction, correctionsIn, offerFor, tokensIn } from './suggest';
import { type Components, DRAFT_ID, textOf, type Voice } from './voice';

export interface Unread {
  sentence: string;
  /** The words that the nearest line does not use. There are none if the sentence can mean several things. */
  words: string[];
  nearest: string[];
}

export interface Draft {
  card: Record<string, unknown>;
  text: string;
  unread: Unread[];
  corrections: Correction[];
}

const NEAREST = 3;
const MOST_SENTENCES_OF_A_RULE = 3;

const sentencesOf = (text: string): string[] =>
  text
    .split(/(?<=[.!?])(?<!\d\.(?=\d))(?![.!?"”)])(?=(?:[^“”]*“[^“”]*”)*[^“”]*$)|\n/)
    .map((sentence) => sentence.trim())
    .filter((sentence) => /[^\s.!?]/.test(sentence));

const nodesIn = (voice: Voice, components: Components): Node[] =>
  nodesOf(voice.loaded(components), ['Components'], false);

/** The actions that run as the card is played. */
const playedIn = (nodes: readonly Node[]): Node[] =>
  withNested(nodes.filter(({ data, spec }) => !data.Trigger && !spec.lasts && !spec.install));

export function targetsFor(voice: Voice, components: Components): Targets {
  const { needsTarget } = compileHolder(voice.book.rules, 'Card', DRAFT_ID, voice.loaded(components), ['Components']);
  if (needsTarget) return 'SingleOpponent';
  const played = playedIn(nodesIn(voice, components));
  const groups = played.map(appliesToIn);
  if (groups.includes('AllOpponents')) return 'AllOpponents';
  return (played.length === 0 && !nodesIn(voice, components).some(({ spec }) => spec.lasts)) ||
    groups.some((group) => group?.includes('Opponent'))
    ? 'NoTarget'
    : 'Self';
}

export const mentionsX = (voice: Voice, components: Components): boolean =>
  withNested(nodesIn(voice, components)).some((node) =>
    Object.entries(node.spec.fields).some(([name, { shape }]) => {
      const value = fieldOf(node, name);
      if (shape.type !== 'expression' || typeof value !== 'string') return false;
      return wordsIn(treeOf(value)).some(({ word }) => word.needs === 'X');
    }),
  );

const isAttack = (voice: Voice, components: Components): boolean =>
  playedIn(nodesIn(voice, components)).some(
    (node) => appliesToIn(node) !== 'Self' && node.spec.intent?.(node.data, voice.book.rules) === 'Attack',
  );

/** A draft has no upgrade, so on it such a line would do nothing. */
const upgradesItself = (voice: Voice, components: Components): boolean =>
  withNested(nodesIn(voice, components)).some(
    (node) => node.spec === upgradeCards && fieldOf(node, 'Select') === 'This',
  );

/** "Costs 2." and "Attack." are about the card itself. */
function fieldsIn(grammar: Grammar, sentence: string): object | undefined {
  const words = tokensIn(grammar, sentence).map(({ word }) => word);
  const cost = /^(?:cost (\d{1,3}|x)(?: energy)?|(\d{1,3}|x) cost)$/.exec(words.join(' '));
  const amount = cost?.[1] ?? cost?.[2];
  if (amount) return { Cost: amount === 'x' ? 'X' : Number(amount) };
  const sort = ['Attack', 'Effect', 'Curse'].find(
    (each) => words.join(' ').replace(/ card$/, '') === each.toLowerCase(),
  );
  return sort ? { Classification: sort } : undefined;
}

/** An effect whose text is spelled out where a card gives it. Only its very text names it. */
function spelledOut({ voice }: Grammar, text: string): Components | undefined {
  const words = split(text).join(' ');
  const amounts = new Set([...split(text).filter(isNumber).map(Number), 1, 2, 3]);
  for (const { ID: EffectID, SpellOut } of voice.book.all('Effect'))
    for (const Amount of SpellOut ? amounts : []) {
      const components = [{ Type: 'ApplyEffect', EffectID, Amount, AppliesTo: 'Self' }];
      const said = split(voice.text(components)).join(' ');
      if (said === words) return components;
      if (said.slice(0, 4) !== words.slice(0, 4)) break;
    }
  return undefined;
}

function readLine(grammar: Grammar, sentences: readonly string[], before: Components): Line | undefined {
  const tokens = tokensIn(grammar, sentences.join('\n'));
  return tokens.length > 0 ? sureLine(linesIn(new Reader(grammar, tokens), grammar, before)) : undefined;
}

/** The components that the first sentences make, and how many sentences they took. */
function readRule(
  grammar: Grammar,
  sentences: readonly string[],
  before: Components,
): [Components, number] | undefined {
  for (let count = Math.min(sentences.length, MOST_SENTENCES_OF_A_RULE); count > 0; count--) {
    const spelled = spelledOut(grammar, sentences.slice(0, count).join(' '));
    if (spelled) return [spelled, count];
  }
  let line = readLine(grammar, sentences.slice(0, 1), before);
  let count = 1;
  // A sentence may go on with the one before it: "Otherwise, …", "It costs 0.", "Odd hand: …".
  while (count < Math.min(sentences.length, MOST_SENTENCES_OF_A_RULE)) {
    const next = readLine(grammar, sentences.slice(count, count + 1), [...before, ...(line?.components ?? [])]);
    const refersBack = tokensIn(grammar, sentences[count] ?? '').some(({ word }) => word === 'it');
    if (next && !refersBack && next.components[0]?.Type !== line?.components.at(-1)?.Type) break;
    const joined = readLine(grammar, sentences.slice(0, count + 1), before);
    if (!joined || sentencesOf(joined.text).length !== count + 1) break;
    if (
      next &&
      editsBetween(tokensIn(grammar, joined.text), tokensIn(grammar, sentences.slice(0, count + 1).join(' '))) > 2
    )
      break;
    [line, count] = [joined, count + 1];
  }
  return line && [line.components, count];
}

export function draftCard(grammar: Grammar, text: string): Draft {
  const { voice } = grammar;
  const sentences = sentencesOf(text);
  const unread: Unread[] = [];
  let components: Components = [];
  let fields = {};
  for (let at = 0; at < sentences.length; at++) {
    const sentence = sentences[at] as string;
    const own = fieldsIn(grammar, sentence);
    const rule = own ? undefined : readRule(grammar, sentences.slice(at, at + MOST_SENTENCES_OF_A_RULE), components);
    fields = { ...fields, ...own };
    if (rule && !upgradesItself(voice, rule[0])) [components, at] = [[...components, ...rule[0]], at + rule[1] - 1];
    else if (!own) {
      const { lines, unread: words } = offerFor(grammar, `${sentence} `, components, NEAREST);
      unread.push({ sentence, words, nearest: lines.map((line) => line.text.replaceAll('\n', ' ')) });
    }
  }
  const card = {
    ID: DRAFT_ID,
    Name: 'Draft',
    Cost: mentionsX(voice, components) ? 'X' : 1,
    Targets: targetsFor(voice, components),
    Classification: isAttack(voice, components) ? 'Attack' : 'Effect',
    ...fields,
    Components: components,
  };
  const loaded = { ...card, Kind: 'Card', Tags: [], Components: voice.loaded(components) };
  const book = voice.book.succeededBy([loaded as never]);
  const lines = cardText(voice.book, book.rules.card(DRAFT_ID, false));
  return { card, text: textOf(lines), unread, corrections: correctionsIn(grammar, text) };
}
