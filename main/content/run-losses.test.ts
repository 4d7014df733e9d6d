import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SMALL_WORLD } from '../../engine/run/testing/world';
import { libraryOf, packOf } from '../../engine/testing/load';
import { sampleCard } from '../../engine/testing/samples';
import { PackStore } from '../packs/store';
import { scratch, zipOf } from '../testing/disk';
import { installQuestion } from './install-question';
import { runLosses } from './run-losses';

const sample = JSON.parse(
  readFileSync(new URL('../../engine/saves/save-samples/version-1.json', import.meta.url), 'utf8'),
);
sample.needs.push({ id: 'KITE', name: 'Kite' });
sample.session.state.hero.deck.push({ id: 'KITE', upgraded: false, marks: [] });
const save = JSON.stringify(sample);

const base = packOf('base', { 'world.json': SMALL_WORLD }, { base: true });
const mod = (...ids: string[]) => packOf('mod', { 'cards.json': ids.map((id) => sampleCard(id)) });
const now = libraryOf(base, mod('KITE', 'STRING'));

test('what the hero owns is named if an update, a switch or a removal would take it', () => {
  for (const after of [[mod('STRING')], [{ ...mod('KITE'), disabled: true }], []])
    expect(runLosses(save, now, [base, ...after])).toBe('Your saved run would lose the card Kite.');
});

test('nothing is said of what the run does not hold or has lost already, or without a run', () => {
  expect(runLosses(save, now, [base, mod('KITE')])).toBeUndefined();
  expect(runLosses(save, libraryOf(base, mod('STRING')), [base])).toBeUndefined();
  for (const none of [null, '{']) expect(runLosses(none, now, [base])).toBeUndefined();
});

test('an update that would otherwise ask nothing asks if it takes from the run', () => {
  const version = (Version: string, id: string) =>
    zipOf({ 'mod.json': { ID: 'kites', Version }, 'a.json': sampleCard(id) });
  const root = scratch({ 'base/world.json': SMALL_WORLD, 'mods/kites.zip': version('1.0.0', 'KITE') });
  const store = new PackStore({ base: join(root, 'base'), home: root });
  const asked: unknown[] = [];
  for (const id of ['KITE', 'STRING']) {
    store.install({ name: 'kites.zip', bytes: version('2.0.0', id) }, (plan) => {
      asked.push(installQuestion(plan, runLosses(save, now, plan.after))?.warnings);
      return undefined;
    });
  }
  expect(asked).toEqual([undefined, ['Your saved run would lose the card Kite.']]);
});
