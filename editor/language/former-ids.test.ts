import { expect, test } from 'vitest';
import { withFormerId, withoutFormerIds } from './former-ids';

const after = (json: object, id: string, old: string) =>
  JSON.parse(withFormerId(JSON.stringify(json, null, 2), id, old));

test('a rename is recorded on the definition, and not on its patches or neighbours', () => {
  const others = [{ ID: 'OTHER' }, { Kind: 'Patch', Target: 'NEW', ID: 'NEW' }];
  expect(after([{ ID: 'NEW' }, ...others], 'NEW', 'OLD')).toEqual([{ ID: 'NEW', FormerIDs: ['OLD'] }, ...others]);
});

test('earlier renames stay, but for the ID that is taken up again', () => {
  expect(after({ ID: 'A', formerids: ['a', 'B'] }, 'A', 'C')).toEqual({ ID: 'A', formerids: ['B', 'C'] });
});

test('a change of letter case is no rename', () => {
  expect(after({ ID: 'JAB' }, 'JAB', 'jab')).toEqual({ ID: 'JAB' });
});

test.each(['{ "ID": "A", "FormerIDs": ["B"], "Cost": 1 }', '{ "ID": "A", "Cost": 1, "FormerIDs": ["B"] }'])(
  'a copy of %s has no former IDs',
  (source) => expect(withoutFormerIds(source)).toBe('{ "ID": "A", "Cost": 1 }'),
);
