/** What the reader knows of English itself. The words of the game come from its text, and other games' from content. */

const wordSet = (words: string): ReadonlySet<string> => new Set(words.split(' '));

/** They help to choose between two readings, but no reading has to use them. */
export const SMALL_WORDS = wordSet(
  'the a an you your of to in on at is are be been was were has have had that and then also now from into onto for with by than do does again there as will',
);

/** One part of a sentence can end here, and another begin. */
export const LINKS = wordSet('and then also');

/** A quantity follows one of these words: "for each …", "equal to …", "half …", "at least …". */
export const BEFORE_QUANTITY = wordSet(
  'each equal time half part plus minus double triple many all least most more less exactly',
);

export const BEFORE_CONDITION = wordSet('if while until or');

/** A line that has one of these words is only a guess, unless the word was typed. */
export const WEIGHTY_WORDS = wordSet(
  'if whenever start end next until not no would random different more less upgraded otherwise',
);

const CARDINALS =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen';
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety';
const ORDINALS = 'second third fourth fifth sixth seventh eighth ninth tenth';

const NUMBERS: ReadonlyMap<string, number> = new Map([
  ...CARDINALS.split(' ').map((word, index) => [word, index] as const),
  ...TENS.split(' ').map((word, index) => [word, 20 + 10 * index] as const),
  ...ORDINALS.split(' ').map((word, index) => [word, 2 + index] as const),
  ['quarter', 4],
]);

const SAME: ReadonlyMap<string, string> = new Map(
  Object.entries({
    once: '1 time',
    twice: '2 time',
    thrice: '3 time',
    its: 'it',
    they: 'it',
    them: 'it',
    their: 'it',
    i: 'you',
    me: 'you',
    my: 'your',
    am: 'are',
    youre: 'you are',
    youve: 'you have',
    cant: 'can not',
    cannot: 'can not',
    dont: 'do not',
    doesnt: 'does not',
    isnt: 'is not',
    arent: 'are not',
    havent: 'have not',
    hasnt: 'has not',
    non: 'not',
    '+': 'plus',
    '%': 'percent',
  }),
);

export const PLAIN_WORDS: readonly string[] = [...SMALL_WORDS, ...NUMBERS.keys(), ...SAME.keys()];

export const isNumber = (word: string): boolean => /^-?\d/.test(word);

export const isPunctuation = (word: string): boolean => /^[,;:.()"]$/.test(word);

/** Words, numbers and signs, in lower case. A sign that means nothing to the reader is a word that it does not know. */
export function split(text: string): string[] {
  const plain = text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/['’]s\b|['’*_[\]]/g, '')
    .replace(/[“”]/g, '"')
    .replace(/(\d)(st|nd|rd|th)\b/g, '$1')
    .replace(/\b(third|quarter|fifth|tenth) of\b/g, '$1 part of')
    .replace(/\b(\d+) ?x ?(\d+)( damage| dmg)?/g, '$1$3 $2 times')
    .replace(/ x(\d+)\b/g, ' $1 times')
    .replace(/[!?\n]/g, '.')
    .replaceAll('&', ' and ')
    .replace(/(?<=[\p{L}\p{N}])-|[-–—](?!\d)/gu, ' ');
  return plain.match(/-?\d+(?:\.\d+)?|[\p{L}\p{M}]+|\S/gu) ?? [];
}

/** The plain words that a word stands for: "two" is 2, and "can't" is "can not". */
export const spelledOut = (word: string): string[] =>
  (NUMBERS.get(word)?.toString() ?? SAME.get(word) ?? word).split(' ');

/** "twenty five" is one number. */
export const isTens = (word: string): boolean => /^\p{L}+ty$/u.test(word) && NUMBERS.has(word);

/** Plurals and "deals" lose their s. Tenses stay: to attack is not to be attacked. */
export function stem(word: string): string {
  if (word.length < 4 || !word.endsWith('s') || /(ss|us|is)$/.test(word) || SMALL_WORDS.has(word)) return word;
  return word.replace(/(?<=\p{L}{2})ies$/u, 'y').replace(/(?<=ch|sh|x|ss)es$|s$/, '');
}

/** The words of a name in the format: `DrawPile` is "Draw Pile". */
export const spaced = (name: string): string => name.replace(/([a-z])([A-Z])/g, '$1 $2');
