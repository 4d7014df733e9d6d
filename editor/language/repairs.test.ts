import { parse } from 'jsonc-parser';
import { describe, expect, it } from 'vitest';
import { startingPoints } from '../starting-points';
import { contextFor } from '../testing/context';
import { applyEdits } from './edits';
import { formatFile } from './format';
import { outline } from './outline';
import { repairOf } from './repairs';

function repaired(text, kind = 'Card') {
  const repair = repairOf(outline(text), contextFor(kind));
  return repair && applyEdits(text, [repair.edit]);
}

describe('repairs', () => {
  const drafts = startingPoints.map((start) => start.make({ id: 'A', name: 'My Own', idFor: (part) => part })[0]);

  it.each([
    ['bracket', /[{}[\]]/g],
    ['quote', /"/g],
  ])('bring back a lost %s, and never give another meaning', (_, marks) => {
    let [tried, mended] = [0, 0];
    for (const { kind, value } of drafts) {
      const text = formatFile(value);
      for (const { index } of text.matchAll(marks)) {
        const broken = text.slice(0, index) + text.slice(index + 1);
        const result = repaired(broken, kind);
        tried++;
        if (result === undefined) continue;
        mended++;
        expect(parse(result), broken).toEqual(value);
      }
    }
    expect(mended / tried).toBeGreaterThan(0.95);
  });

  it('puts a bracket back on its own line', () => {
    const text = '{\n  "Components": [\n    { "Type": "Exhaust" }\n  ],\n  "Cost": 1\n}\n';
    expect(repaired(text.replace(']', ''))).toBe(text);
    expect(repaired(text.replace(/}\n$/, '\n'))).toBe(text);
  });

  it.each(['He said "go" and left.', '"Go," he said.', 'Say "yes", "no" or "maybe"', 'A 6" nail'])(
    'keeps the quotes in: %s',
    (prose) => {
      const result = repaired(`{ "Name": "${prose}", "Art": "flame" }`);
      expect(JSON.parse(result)).toEqual({ Name: prose, Art: 'flame' });
    },
  );

  it('mends one line of prose while another is still broken', () => {
    expect(repaired('{\n"Name": "The "A" side",\n"Art": "the "B" side"\n}')).toContain('"The \\"A\\" side"');
  });

  it('offers nothing where two meanings fit equally', () => {
    const text = '{"Components":[{"Type":"Damage","Amount":1,"Upgrade":{"Amount":2,"DamageType":"Magical"}]}';
    expect(repaired(text)).toBeUndefined();
  });
});
