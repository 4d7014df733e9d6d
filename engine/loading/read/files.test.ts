import { describe, expect, test } from 'vitest';
import { bytesOf, type FileContent, libraryOf, packOf } from '../../testing/load';
import { sampleCard } from '../../testing/samples';
import { LIMITS } from '../limits';

const CLEAN = `{
  "ID": "JAB",
  "Name": "Café “Jab” – €1",
  "Cost": 1,
  "Targets": "SingleOpponent",
  "Components": [{ "Type": "Damage", "Amount": 6 }]
}`;

const load = (content: FileContent, path = 'jab.json') => libraryOf(packOf('mod', { [path]: content }));
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const WINDOWS_BYTES: Record<string, string> = { '“': '\x93', '”': '\x94', '–': '\x96', '€': '\x80' };

describe('a file as people save it means the same as a clean one', () => {
  test('the clean one', () => {
    expect(load(CLEAN).definitions).toMatchObject([
      {
        Kind: 'Card',
        ID: 'JAB',
        Name: 'Café “Jab” – €1',
        Rarity: 'Normal',
        Components: [{ Type: 'Damage', Amount: 6, DamageType: 'Physical' }],
      },
    ]);
  });

  test.each<[string, FileContent]>([
    ['a byte-order mark', `\ufeff${CLEAN}`],
    ['UTF-16 LE', utf16(`\ufeff${CLEAN}`)],
    ['UTF-16 BE', utf16(`\ufeff${CLEAN}`).swap16()],
    ['UTF-16 LE without a mark', utf16(CLEAN)],
    ['UTF-16 BE without a mark', utf16(CLEAN).swap16()],
    ['UTF-32', new Uint8Array(Uint32Array.from(`\ufeff${CLEAN}`, (character) => character.charCodeAt(0)).buffer)],
    [
      'Windows-1252',
      Buffer.from(
        CLEAN.replace(/[“”–€]/g, (character) => WINDOWS_BYTES[character]),
        'latin1',
      ),
    ],
    ['UTF-8 with one Windows byte', Buffer.concat([Buffer.from('// \xe9\n', 'latin1'), Buffer.from(CLEAN)])],
    ['decomposed accents', CLEAN.normalize('NFD')],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR and a comment', `// a jab\n${CLEAN}`.replaceAll('\n', '\r')],
    ['comments in a list', `[ // the "first ]\n/* { */ ${CLEAN}, /* ] */ ] // done`],
    ['trailing commas', CLEAN.replace('6 }]', '6, },],')],
    ['no-break spaces', CLEAN.replaceAll('  ', '\u00a0\u00a0')],
    ['an end-of-file mark', `${CLEAN}\r\n\x1a`],
    ['$schema', CLEAN.replace('{', '{ "$schema": "../card.schema.json",')],
    ['names in lower case', CLEAN.replace(/"\w+":|"Damage"|"SingleOpponent"/g, (name) => name.toLowerCase())],
    ['numbers in quotes', CLEAN.replace(': 1', ': "1"').replace(': 6', ': " 6.0 "')],
    ['stray spaces', CLEAN.replace(/"(JAB|Cost|Damage|SingleOpponent)"/g, '" $1 "')],
    ['null for what is left out', CLEAN.replace('{', '{ "Rarity": null, "Art": "",')],
    ['fields in another order', Object.fromEntries(Object.entries(JSON.parse(CLEAN)).reverse())],
  ])('%s', (_name, content) => {
    const { definitions, problems } = load(content);
    expect(problems).toEqual([]);
    expect(JSON.stringify(definitions)).toBe(JSON.stringify(load(CLEAN).definitions));
  });

  test('characters beyond the first 65,536 survive every encoding', () => {
    const text = CLEAN.replace('Café', '🎭');
    const utf32 = new Uint8Array(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
    for (const bytes of [utf16(text), utf32, Buffer.concat([Buffer.from(`${text} //`), Buffer.of(0xe9)])]) {
      expect(load(bytes).definitions).toMatchObject([{ Name: '🎭 “Jab” – €1' }]);
    }
  });

  test('a trigger may start with On', () => {
    const card = { ...JSON.parse(CLEAN), Components: [{ Type: 'DrawCard', Amount: 1, Trigger: 'onDISCARD' }] };
    expect(load(card).definitions).toMatchObject([{ Components: [{ Trigger: 'Discard' }] }]);
  });
});

describe('the kind of a definition', () => {
  const effect = { ID: 'GLOW', Name: 'Glow', Classification: 'Buff', Components: [] };

  test.each([
    'effects/glow.json',
    'EFFECTS/Glow.JSON',
    'cards/effects/my stuff/glow.json',
    'wrapper/effects/glow.json',
  ])('comes from the nearest folder of %s', (path) =>
    expect(load(effect, path).definitions).toMatchObject([{ Kind: 'Effect' }]),
  );

  test('comes from its own field first', () => {
    expect(load({ ...effect, kind: 'effect' }, 'cards/glow.json').definitions).toMatchObject([{ Kind: 'Effect' }]);
  });

  test('is pointed out when it was forgotten', () => {
    expect(load(effect).problems.map(({ message }) => message)).toEqual([
      'This looks like an effect, but here it is read as a card. Add "Kind": "Effect", or move the file into a folder named effects.',
    ]);
  });
});

test('swap files, backups and schemas are passed over', () => {
  const ignored = [
    '.jab.json.swp',
    'jab.json~',
    '#jab.json#',
    '.#jab.json',
    'jab.json.bak',
    'jab.bak.json',
    '._jab.json',
  ];
  const others = ['__MACOSX/jab.json', '.git/jab.json', 'card.schema.json', 'README.md'];
  const files = Object.fromEntries([...ignored, ...others].map((path) => [path, 'not JSON']));
  const { problems, packs } = libraryOf(packOf('mod', { ...files, 'jab.json': CLEAN }));
  expect(problems).toEqual([]);
  expect(packs[0].files).toEqual(['jab.json']);
});

describe('a file that is not JSON gets one message, with its cause and place', () => {
  test.each<[string, string, string, number, number]>([
    ['curly quotes', CLEAN.replace('"JAB"', '“JAB”'), 'curly quote', 2, 9],
    ['a curly closing quote', CLEAN.replace('"JAB"', '"JAB”'), 'curly quote', 2, 13],
    ['single quotes', CLEAN.replace('"Cost"', "'Cost'"), 'double quotes', 4, 3],
    ['a bare name', CLEAN.replace('"Cost"', 'Cost'), 'Cost needs double quotes', 4, 3],
    ['a missing comma', CLEAN.replace('1,', '1'), 'comma is missing', 4, 11],
    ['a missing comma between definitions', `[${CLEAN}\n${CLEAN}]`, 'comma is missing', 7, 1],
    ['a doubled comma', CLEAN.replace('1,', '1,,'), 'one comma too many', 4, 13],
    ['a missing colon', CLEAN.replace('"Cost":', '"Cost"'), 'colon is missing', 4, 3],
    ['a missing value', CLEAN.replace(': 1,', ': ,'), 'value is missing', 4, 9],
    ['a missing last brace', CLEAN.slice(0, -1), 'closing brace } is missing', 1, 1],
    ['a missing inner brace', CLEAN.replace('6 }', '6'), 'closing brace } is missing', 6, 48],
    ['a missing bracket', CLEAN.replace('}]', '}'), 'closing bracket ] is missing', 6, 50],
    ['a missing first brace', CLEAN.slice(1), 'opening brace { is missing', 2, 3],
    ['an open string', CLEAN.replace('"JAB"', '"JAB'), 'no closing quote', 2, 9],
    ['a decimal comma', CLEAN.replace(': 6', ': 1,5'), 'with a point for decimals', 6, 50],
    ['a Windows path', CLEAN.replace('"JAB"', '"art\\jab"'), 'back-slash', 2, 9],
    ['two definitions without a list', `${CLEAN},\n${CLEAN}`, 'lists them in [ ]', 7, 2],
    ['a repeated key', CLEAN.replace('"Cost": 1,', '"Cost": 1, "cost": 2,'), '"cost" is repeated', 4, 14],
    ['__proto__', CLEAN.replace('"Cost": 1,', '"Cost": 1, "__proto__": {},'), '"__proto__" cannot', 4, 14],
    ['nothing', '', 'file is empty', 1, 1],
    ['only a comment', '\n// soon\n', 'file is empty', 1, 1],
    ['a Markdown fence', ['```json', CLEAN, '```'].join('\n'), 'Markdown', 1, 1],
    ['NaN', CLEAN.replace(': 1,', ': NaN,'), 'JSON has no NaN', 4, 11],
    ['a web page', '<html></html>', 'not JSON', 1, 1],
    ['a # comment at the top', `# my card\n${CLEAN}`, 'A comment starts with //', 1, 1],
    ['rich text', '{\\rtf1\\ansi \\{ \\}}', 'rich text', 1, 2],
    ['a zip by another name', 'PK\x03\x04\x14cards/jab.json', 'is a zip', 1, 1],
    ['a list inside a field', `{ "cards": [${CLEAN}] }`, 'stand inside "cards"', 1, 1],
    ['definitions by their IDs', `{ "JAB": ${CLEAN} }`, 'stand inside "JAB"', 1, 1],
    ['a number', '[7]', 'A definition is an object', 1, 2],
  ])('%s', (_name, text, cause, line, column) => {
    for (const lineEnd of ['\n', '\r\n', '\r']) {
      expect(load(text.replaceAll('\n', lineEnd)).problems).toMatchObject([
        { severity: 'error', label: 'mod/jab.json', line, column, message: expect.stringContaining(cause) },
      ]);
    }
  });

  test('and takes down neither other files nor its neighbours in a list', () => {
    const [second, third] = ['SECOND', 'THIRD'].map((id) => CLEAN.replace('JAB', id));
    const pack = packOf('mod', {
      'a.json': '{',
      'b.json': `[${CLEAN.replace('1,', '1')}, ${second}]`,
      'c.json': third,
    });
    const { definitions, problems } = libraryOf(pack);
    expect(definitions.map(({ ID }) => ID)).toEqual(['SECOND', 'THIRD']);
    expect(problems.map(({ file }) => file)).toEqual(['a.json', 'b.json']);
  });
});

describe('past a limit, the refusal names it', () => {
  const withAmount = (amount: string) => CLEAN.replace(': 6', `: ${amount}`);

  test.each<[string, () => FileContent, string]>([
    ['file size', () => new Uint8Array(LIMITS.fileBytes + 1), 'limit of 16 MB'],
    ['definition size', () => CLEAN.replace('Café', 'x'.repeat(LIMITS.definitionBytes)), 'limit of 1 MB'],
    ['nesting', () => '['.repeat(200_000) + ']'.repeat(200_000), 'limit is 100 levels'],
    ['objects and lists', () => withAmount(`[${'[],'.repeat(LIMITS.containers)}]`), 'limit is 10,000'],
    ['definitions', () => `[${'{},'.repeat(LIMITS.definitions + 1)}]`, 'limit is 20,000'],
    ['expression length', () => withAmount(`"${'1+'.repeat(1000)}1"`), 'limit is 2,000 characters'],
    ['numbers', () => withAmount('1e10'), 'limit for a number is 1,000,000,000'],
    ['infinite numbers', () => withAmount('"1e999"'), 'limit for a number is 1,000,000,000'],
    ['list length', () => CLEAN.replace('[{', `[${'{ "Type": "Weapon" },'.repeat(1000)} {`), 'limit is 1,000'],
  ])('%s', (_name, content, limit) => {
    expect(load(content()).problems).toMatchObject([{ severity: 'error', message: expect.stringContaining(limit) }]);
  });

  test("a pack's JSON in all", () => {
    const blanks = bytesOf(' '.repeat(LIMITS.fileBytes));
    const { problems } = libraryOf(packOf('mod', { 'a.json': blanks, 'b.json': blanks, 'c.json': CLEAN }));
    expect(problems).toMatchObject([{ file: '', message: expect.stringContaining('limit of 32 MB') }]);
  });

  test('fields', () => {
    const fields = Object.fromEntries(Array.from({ length: 1001 }, (_, index) => [index, 0]));
    expect(load(fields, 'cards/jab.json').problems).toMatchObject([
      { message: 'This object has too many fields: the limit is 1,000.' },
    ]);
  });

  test('errors', () => {
    const { problems, definitions } = load(`[${CLEAN}, ${'0,'.repeat(10_001)} ${CLEAN.replace('JAB', 'LATE')}]`);
    expect(problems[0].message).toContain('limit of 10,000 errors');
    expect(definitions).toMatchObject([{ ID: 'JAB' }]);
  });

  test('problems', () => {
    const { problems } = load(`[${'0,'.repeat(1500)}]`);
    expect(problems).toHaveLength(1001);
    expect(problems[1000].message).toBe('There are 500 more problems: the limit for a pack is 1,000.');
  });
});

test('components nested as deeply as the limit allows load', () => {
  // The file's list, the card and its Components take three levels, and each component around the last takes two.
  let Components: object[] = [{ Type: 'Weapon' }];
  for (let level = 5; level < LIMITS.nesting; level += 2) Components = [{ Type: 'Sequence', Components }];
  const { problems, definitions } = libraryOf(packOf('mod', { 'a.json': [sampleCard('DEEP', { Components })] }));
  expect([problems, definitions.length]).toEqual([[], 1]);
});

test('mod.json is the manifest only at the root, where a definition by that name is an error', () => {
  const loaded = (path: string) => libraryOf(packOf('mod', { [path]: sampleCard('JAB') }));
  expect(loaded('cards/mod.json')).toMatchObject({ problems: [], definitions: [{ ID: 'JAB' }] });
  expect(loaded('mod.json').problems).toMatchObject([
    { severity: 'error', message: expect.stringContaining('another name') },
  ]);
});
