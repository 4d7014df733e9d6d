import { parse } from 'jsonc-parser';
import { describe, expect, it } from 'vitest';
import { componentSpecs } from '../../engine/vocabulary/components';
import { at, contextFor } from '../testing/context';
import { complete } from './complete';
import { applyEdits } from './edits';
import { meaningAt, meaningsIn } from './meanings';

const suggestions = (marked, kind) => complete(at(marked).file, at(marked).offset, contextFor(kind));
const labels = (marked, kind?) => suggestions(marked, kind).map(({ label }) => label);

/** The text after accepting a suggestion and leaving every place to type alone. */
function accept(marked, label, kind?) {
  const found = suggestions(marked, kind).find((each) => each.label === label);
  const text = found.snippet.replace(/\$\{\d+:([^}]*)\}|\$\d+/g, '$1');
  const comma = found.commaAt === undefined ? [] : [{ start: found.commaAt, end: found.commaAt, text: ',' }];
  return applyEdits(at(marked).file.source, [{ ...found, text }, ...comma]);
}

describe('completion in a patch', () => {
  const written = () => '{ "ID": "JAB", "Cost": 1, "Components": [{ "Type": "ApplyEffect", "EffectID": "BURN" }] }';
  const offered = (operation) => {
    const { file, offset } = at(`{ "Target": "JAB", "Operations": [{ ${operation} }] }`);
    return complete(file, offset, { ...contextFor('Patch'), written }).map(({ label }) => label);
  };

  it('offers the places that exist, and new ones only to add', () => {
    const present = ['/Cost', '/Components', '/Components/0', '/Components/0/Type', '/Components/0/EffectID'];
    expect(offered('"op": "replace", "path": "|"')).toEqual(present);
    expect(offered('"op": "add", "path": "/|"')).toEqual(expect.arrayContaining(['/Components/-', '/Rarity']));
  });

  it('offers the values that fit the path', () => {
    expect(offered('"op": "add", "path": "/Rarity", "value": |')).toEqual(['Normal', 'Rare', 'Epic', 'Legendary']);
    expect(offered('"op": "replace", "path": "/Components/0/EffectID", "value": "|"')).toEqual(['BURN']);
    expect(offered('"op": "add", "path": "/Components/-", "value": { "Type": "Heal", | }')).toContain('Amount');
  });
});

describe('completion', () => {
  it("offers the file's unsaved counters first, in a field and in an expression", () => {
    const card = (rest) => `{ "Components": [{ "Type": "ChangeCounter", "Name": "Fury", "Add": 1 }, { ${rest} }] }`;
    expect(labels(card('"Type": "Damage", "Amount": "Counter |"'))).toEqual(['Fury', 'Blade']);
    expect(labels(card('"Type": "ChangeCounter", "Name": "F|"'))).toEqual(['Fury', 'Blade']);
    expect(labels(card('"Type": "ForbidRestOption", "Name": "|"'))).toEqual([]);
  });

  it('turns a bare word in a list into a whole component, with the commas that it needs', () => {
    const text = accept('{ "Components": [{ "Type": "Weapon" } hea| { "Type": "Exhaust" }] }', 'Heal');
    expect(JSON.parse(text).Components).toEqual([
      { Type: 'Weapon' },
      { Type: 'Heal', Amount: expect.any(Number) },
      { Type: 'Exhaust' },
    ]);
  });

  it.each([...componentSpecs.values()])('gives $type every field that it requires', ({ type, fields }) => {
    const errors = [];
    const [component] = parse(accept('{ "Components": [{ "Type": "|" }] }', type), errors).Components;
    expect(errors).toEqual([]);
    const required = Object.keys(fields).filter((name) => fields[name].required);
    expect(Object.keys(component)).toEqual(expect.arrayContaining(['Type', ...required]));
  });

  it('keeps the fields that a component has when its type is changed', () => {
    expect(accept('{ "Components": [{ "Type": "Dam|", "Amount": 9 }] }', 'Heal')).toContain(
      '{ "Type": "Heal", "Amount": 9 }',
    );
  });

  it('offers only the fields that are missing, in any letter case', () => {
    const offered = labels('{ "id": "A", "NAME": "A", | }');
    expect(offered).toContain('Cost');
    expect(offered).not.toContain('ID');
    expect(offered).not.toContain('Name');
  });

  it('offers a trigger only on a top-level component', () => {
    expect(labels('{ "Components": [{ "Type": "Heal", | }] }')).toContain('Trigger');
    expect(labels('{ "Components": [{ "Type": "Repeat", "Components": [{ "Type": "Heal", | }] }] }')).not.toContain(
      'Trigger',
    );
    expect(labels('{ "Components": [{ "Type": "Heal", "Trigger": "|" }] }')).toContain('TurnStart');
  });

  it('offers the IDs of the kind that a field wants', () => {
    expect(labels('{ "Components": [{ "Type": "ApplyEffect", "EffectID": "|" }] }')).toEqual(['BURN']);
    expect(labels('{ "Given": { "Hero": { "Effects": { | } } } }', 'Scenario')).toEqual(['BURN']);
    expect(labels('{ "Target": "|" }', 'Patch')).toEqual(['BURN', 'JAB']);
    expect(labels('{ "Target": "BURN", "Merge": { | } }', 'Patch')).toContain('Decay');
  });

  it('follows the grammar inside an expression', () => {
    const inCondition = (source) => labels(`{ "Components": [{ "Type": "Conditional", "Condition": "${source}" }] }`);
    expect(inCondition('Has|')).toContain('HasEffect');
    expect(inCondition('HasEffect |')).toEqual(expect.arrayContaining(['Self', 'Target']));
    expect(inCondition('HasEffect Target |')).toEqual(['BURN']);
    expect(inCondition('Energy |')).toEqual(expect.arrayContaining(['>', 'and']));
  });

  it('works forty levels down in a text whose brackets are not closed', () => {
    const deep = '{ "Type": "Repeat", "Components": ['.repeat(40);
    expect(labels(`{ "Components": [${deep}{ "Type": "AddCard", "CardID": "|`)).toEqual(['JAB']);
  });

  it('is silent in comments, numbers and names', () => {
    for (const marked of ['{ // a | \n}', '{ "Cost": 1| }', '{ "Name": "A|" }']) expect(labels(marked)).toEqual([]);
  });
});

describe('meanings', () => {
  const marked = '{ "Components": [{ "Type": "Damage", "Amount": "2 * EffectStacks Target bu|rn" }] }';

  it('tells the parts of an expression apart', () => {
    const roles = meaningsIn(at(marked).file, 0, Infinity, contextFor()).map(({ text, role }) => `${text}:${role}`);
    expect(roles.slice(-7)).toEqual([
      'Damage:component',
      'Amount:field',
      '2:number',
      '*:operator',
      'EffectStacks:word',
      'Target:choice',
      'burn:id',
    ]);
  });

  it('explains an ID inside an expression', () => {
    expect(meaningAt(at(marked).file, at(marked).offset, contextFor()).help()).toEqual({
      title: 'Burning (effect)',
      plain: 'About Burning.',
    });
  });
});
