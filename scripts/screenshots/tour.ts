import type { Page } from '@playwright/test';
import { type App, writeFiles } from '../../e2e/support';
import type { Rulebook } from '../../engine/rulebook';
import { classViews } from '../../engine/view/run';
import { copy } from '../../main/storage/disk';
import { inProject } from '../project';
import { type Moment, saveFinder } from './run-states';

/** A screen to capture: the run state to start from, if any, and the steps from there or from the title. */
export interface Stop {
  from?: (moment: Moment) => boolean;
  /** Installs the example mods, which stay for the screens after it. */
  examples?: boolean;
  go?: (game: Page) => Promise<unknown>;
}

const press = (name: string | RegExp) => (game: Page) => game.getByRole('button', { name }).first().click();
const key = (name: string) => (game: Page) => game.keyboard.press(name);
const inTurn =
  (...steps: ((game: Page) => Promise<unknown>)[]) =>
  async (game: Page): Promise<void> => {
    for (const step of steps) await step(game);
  };
const pickCard = (game: Page) => game.locator('.card-grid button').last().click();
const atEase = (game: Page) => game.locator('[aria-busy=true], .undealt').first().waitFor({ state: 'detached' });
async function aim(game: Page): Promise<void> {
  const attack = game
    .getByRole('region', { name: 'Hand' })
    .getByRole('button', { name: /Attack\./ })
    .last();
  await attack.waitFor();
  await atEase(game);
  await attack.press('Enter');
}
const shelf = (name: string) => inTurn(press('Compendium'), (game) => game.getByRole('radio', { name }).check());

const atMap =
  (act: number, floor: number) =>
  ({ view }: Moment) =>
    view.scene.type === 'Map' && view.act.number === act && view.floor === floor;
const rewards =
  (source: string) =>
  ({ view: { scene } }: Moment) =>
    scene.type === 'Rewards' && scene.source === source;
const fight =
  (act: number, enemies: number) =>
  ({ view, state: { match } }: Moment) =>
    view.act.number === act && view.floor > 4 && match?.turn === 0 && match.combatants.length > enemies;
const atShop = ({ view }: Moment): boolean => view.scene.type === 'Shop' && view.hero.gold > 120;
const atRest = ({ view }: Moment): boolean => view.scene.type === 'Rest';

export const STOPS: Readonly<Record<string, Stop>> = {
  title: {},
  classes: { go: press('New run') },
  story: { from: ({ view }) => view.scene.type === 'Story' },
  map: { from: atMap(1, 2) },
  'map-act-2': { from: atMap(2, 0) },
  match: { from: fight(1, 2), go: aim },
  'match-act-2': { from: fight(2, 1) },
  'match-act-3': { from: fight(3, 1) },
  'map-viewer': { from: atShop, go: key('m') },
  rewards: { from: rewards('Fight') },
  'rewards-elite': { from: rewards('Elite') },
  'rewards-boss': { from: rewards('Boss') },
  treasure: { from: rewards('Treasure') },
  swap: {
    from: ({ view: { scene } }) =>
      scene.type === 'Rewards' &&
      scene.rewards.find((reward) => reward.type === 'Items')?.items[0]?.replaces.length === 1,
    go: (game) => game.locator('.of-items button').first().click(),
  },
  shop: { from: atShop },
  removal: { from: atShop, go: inTurn(press('Remove a card'), pickCard) },
  rest: { from: atRest },
  upgrade: { from: atRest, go: inTurn(key('2'), pickCard) },
  desk: {
    from: ({ view }) => view.scene.type === 'Rest' && view.desk?.refusal === null && view.hero.deckSize > 12,
    go: inTurn(
      press('Cut and paste'),
      (game) => game.locator('.strip:not(.wrapper)').nth(1).click(),
      (game) => game.locator('.desk-cards button:not(.refused)').last().click(),
    ),
  },
  rested: { from: atRest, go: key('1') },
  event: { from: ({ view }) => view.scene.type === 'Event' && view.floor > 0 },
  'event-result': { from: ({ view }) => view.scene.type === 'Event' && view.floor > 0 && !!view.scene.changes },
  deck: { from: atMap(2, 0), go: key('d') },
  pause: { from: atMap(1, 5), go: key('Escape') },
  defeat: { from: ({ view, state }) => state.match?.outcome === 'Defeat' && !view.forgiving, go: press('Continue') },
  victory: {
    from: ({ view: { act, scene }, state }) =>
      act.number === act.count && scene.type === 'Match' && scene.tier === 'Boss' && state.match?.outcome === 'Victory',
    go: (game) => game.getByRole('region', { name: 'Ending' }).waitFor(),
  },
  history: { go: press('History') },
  compendium: { go: press('Compendium') },
  'compendium-effects': { go: shelf('Effects') },
  'compendium-items': { go: shelf('Items') },
  'compendium-enemies': { go: shelf('Enemies') },
  settings: { go: press('Settings') },
  mods: { examples: true, go: press('Mods') },
  credits: { go: press('Credits') },
};

/** Opens each named screen in a running app, and yields its name. */
export async function* tour(app: App, book: Rulebook, names: readonly string[]): AsyncGenerator<string> {
  const saveAt = saveFinder(book, classViews(book)[0]?.id ?? '');
  const { game } = app;
  for (const name of names) {
    const { from, examples, go } = STOPS[name] ?? {};
    // This call returns only after any pending save has been written.
    await game.evaluate("cardwright.call('readDocument', { name: 'run' })");
    if (from) writeFiles(app.home, { 'saves/run.json': saveAt(from) });
    if (examples) copy(inProject('examples'), app.mods);
    await game.reload();
    await game.getByRole('navigation', { name: 'Main menu' }).waitFor();
    if (from) await inTurn(press('Continue'), () => game.locator('.top-bar').waitFor())(game);
    await go?.(game);
    await atEase(game);
    // A card that is being aimed would follow the pointer.
    if (go !== aim) await game.mouse.move(2, 200);
    yield name;
  }
}
