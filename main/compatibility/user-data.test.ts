import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Rulebook } from '../../engine/rulebook';
import { libraryOf, packAt } from '../../engine/testing/load';
import { goalViews } from '../../engine/view/records/goals';
import { recordsOf } from '../../engine/view/records/records';
import { scoreOf } from '../../engine/view/records/score';
import { historyFormat, settingsFormat } from '../../renderer/saves/formats';
import { Content } from '../cli/content';
import { TabsFile } from '../editor/tabs-file';
import { PackStore } from '../packs/store';
import { copy } from '../storage/disk';
import { Documents } from '../storage/documents';
import { scratch } from '../testing/disk';
import { WindowBoundsStore } from '../windows/bounds';
import { run } from './testing/command';
import { sample, sampleJson, sampleText } from './testing/samples';

/** A copy of the release's user-data folder, since reading a file may migrate it. */
function home(): string {
  const folder = scratch();
  copy(sample('home'), folder);
  return folder;
}

test.each([
  ['settings', 'settings.json', settingsFormat],
  ['history', 'saves/history.json', historyFormat],
] as const)('the %s file is found and keeps every value', async (name, file, format) => {
  const { version: _, ...value } = sampleJson('home', file);
  const { text } = await new Documents(home()).read(name);
  expect(format.read(text)).toMatchObject({ status: 'ok', value });
});

test('the history counts towards records and goals', () => {
  const book = new Rulebook(libraryOf(packAt('content')).definitions);
  const reading = historyFormat.read(sampleText('home/saves/history.json'));
  if (reading.status !== 'ok') throw new Error(reading.message);
  const runs = reading.value.runs.map((past) => ({ ...past, score: scoreOf(book, past.summary) }));
  // The oldest run: 9 rooms, an elite, 2 bosses, the victory and 110 health are 585 points, and level 1 adds 15%.
  expect(recordsOf(runs, 'OLD_HERO')).toMatchObject({ runs: 3, wins: 2, bestScore: 673, streak: 0, bestStreak: 1 });
  const reached = goalViews(book, runs).filter((goal) => goal.reached);
  expect(reached.map(({ id }) => id)).toEqual(expect.arrayContaining(['GOAL_FIRST_INTERVAL', 'GOAL_NEW_ENDING']));
});

test('the saved run is found', async () => {
  expect((await new Documents(home()).read('run')).text).toBe(sampleText('home/saves/run.json'));
});

test("the editor's tabs keep their unsaved text", () => {
  const { tabs, active } = sampleJson('home/editor.json');
  expect(new TabsFile(join(home(), 'editor.json'), () => {}).read()).toMatchObject({ tabs, active });
});

test('the windows keep their places', () => {
  const places = new WindowBoundsStore(join(home(), 'windows.json'));
  const screen = { x: 0, y: 0, width: 1920, height: 1080 };
  const { game, editor } = sampleJson('home/windows.json');
  expect([places.get('game', [screen]), places.get('editor', [screen])]).toEqual([game, editor]);
});

test('mods keep their order and switches, and their manifests and patches work', () => {
  const sources = new PackStore({ base: sample('world'), home: home() }).scan();
  expect(sources.slice(1).map(({ name }) => name)).toEqual(['tweaks', 'off.json', 'my-changes', 'extra']);
  const { definitions, problems } = new Content([]).loader.load(sources);
  const find = (id) => definitions.find(({ ID }) => ID === id);
  expect(problems).toMatchObject([{ severity: 'warning', message: expect.stringContaining('MaxInARow does nothing') }]);
  expect([find('OLD_OFF'), find('OLD_POKE').Name, find('OLD_SWING').Name]).toEqual([undefined, 'Poke', 'My Swing']);
  const hit = { Type: 'Damage', Amount: 8 };
  expect(find('OLD_JAB')).toMatchObject({ Cost: 0, Tags: [], Components: [hit, hit, { Type: 'Retain' }] });
});

test('a replay ends as it was recorded, and no definition is said to have changed', () => {
  const { stdout } = run(scratch(), 'replay @home/replays/ox.json --json');
  expect(JSON.parse(stdout)).toMatchObject({ outcome: 'Victory', sameResult: true, changed: [], stopped: null });
});
