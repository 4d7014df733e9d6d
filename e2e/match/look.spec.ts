import type { ContentSnapshot } from '../../engine/messages/content';
import { expect, test } from '../support';
import { crowdedFight } from './crowd';
import { enemy, hand, inHand, withScenario } from './helpers';
import { colourAt, layoutClashes, type RecordingCanvas, recordPaintedText } from './measure';

const PARTS = [
  '.top-bar > :is(h1, span)',
  '.top-bar button',
  '.intent',
  '.combatant-body',
  '.shield',
  '.health-bar',
  '.combatant-name',
  '.status',
  '.hand-card',
  '.hud-side button',
  '.energy',
].join();

test('nothing overlaps or is cut off in a crowded fight, even with the largest text', async ({ launch }) => {
  const { game } = await launch(crowdedFight({ textScale: 1.3 }));
  await expect(hand(game)).toHaveCount(10);
  await expect(game.locator('.status')).toHaveCount(6 * 12);
  await expect(game.locator('.item-bar-item')).toHaveCount(25);
  await game.mouse.move(1, 300);
  for (const [width, height] of [
    [1280, 720],
    [1280, 1024],
    [1900, 800],
  ] as const) {
    await game.setViewportSize({ width, height });
    await expect.poll(() => game.evaluate(() => innerWidth)).toBe(width);
    await expect.poll(() => layoutClashes(game, PARTS), `at ${width}×${height}`).toEqual([]);
  }

  await enemy(game, 'Moth').hover();
  await expect(game.getByRole('tooltip')).toContainText('Mood 11');
  await expect.poll(() => layoutClashes(game, '.tooltip')).toEqual([]);
});

const SHOWN_AS_SHIELDS = /Physical and Magical(?= Defense)/g;

test('every base card’s text is painted whole, inside its frame, at a legible size', async ({ launch }) => {
  const given = { Hand: ['T_POKE'], Enemies: [{ ID: 'T_RAT' }] };
  const app = await launch(withScenario(given));
  const { game } = app;
  await expect(hand(game)).toHaveCount(1);
  const { definitions }: ContentSnapshot = await game.evaluate('cardwright.call("getContent")');
  const DrawPile = definitions.flatMap(({ Kind, ID }) => (Kind === 'Card' ? [ID, { ID, Upgraded: true }] : []));
  app.writeMods(withScenario({ ...given, DrawPile }).mods ?? {});
  await expect(async () => {
    await game.keyboard.press('r');
    await expect(game.getByRole('button', { name: `Draw pile: ${DrawPile.length}` })).toBeVisible({ timeout: 500 });
  }).toPass();
  const widthInHand = await inHand(game, 'Poke')
    .locator('canvas')
    .evaluate((canvas) => canvas.clientWidth);
  await recordPaintedText(game);
  // Small enough to be on the screen all at once. A card's layout is the same at any size.
  await game.evaluate(() =>
    document.styleSheets[0]?.insertRule('.pile-viewer .card-row { --card-width: 24px; gap: 0 }'),
  );
  await game.keyboard.press('a');
  const faces = game.getByRole('dialog').locator('canvas');
  await expect(faces).toHaveCount(DrawPile.length);

  const faults = async (): Promise<string[]> => {
    const painted = await faces.evaluateAll((canvases) =>
      canvases.map((canvas) => ({
        label: canvas.parentElement?.ariaLabel ?? '',
        paintedTexts: (canvas as RecordingCanvas).paintedTexts ?? [],
      })),
    );
    return painted.flatMap(({ label, paintedTexts }) => {
      const letters = (text: string): string => text.replace(/\s/g, '');
      const rules = label.replace(/^.*?, (\w+ )?(Attack|Effect|Curse|Power)\. /, '').replaceAll(SHOWN_AS_SHIELDS, '');
      const whole = letters(paintedTexts.map(({ text }) => text).join('')).endsWith(letters(rules));
      const framed = paintedTexts.every(({ left, right, baseline }) => left > 0.02 && right < 0.96 && baseline < 1.34);
      // The name is in capitals, which can be read at a smaller size.
      const legible = paintedTexts.every(({ size, baseline }) => size * widthInHand >= (baseline < 0.25 ? 9 : 11.5));
      return whole && framed && legible ? [] : [`${JSON.stringify({ whole, framed, legible })} ${label}`];
    });
  };
  await expect.poll(faults).toEqual([]);
});

test('content text stays text, and the stage comes back from a lost context', async ({ launch }) => {
  const markup = (id: string): string => `<img class="injected" src="x"><b>${id}</b>&amp;`;
  const named = (ID: string) => ({ ID, Name: markup(ID), NarrativeDescription: markup('flavour') });
  const afflict = [{ Type: 'ApplyEffect', EffectID: 'T_MOOD', Amount: 1 }];
  const more = [
    { ...named('T_CARD'), Cost: 0, Targets: 'SingleOpponent', EffectDescription: markup('rules'), Components: afflict },
    { ...named('T_MOOD'), Kind: 'Effect', Classification: 'Debuff', Components: [] },
    { ...named('T_FOE'), Kind: 'Enemy', Health: 9, Moves: [{ Name: markup('move'), Components: afflict }] },
  ];
  const { game } = await launch(withScenario({ Hand: ['T_CARD'], Enemies: [{ ID: 'T_FOE' }] }, more));

  await test.step('markup', async () => {
    await expect(inHand(game, markup('T_CARD'))).toHaveAccessibleName(/<b>rules<\/b>&amp;/);
    await inHand(game, 'T_CARD').click();
    await game.keyboard.press('l');
    await enemy(game, 'T_FOE').hover();
    for (const id of ['T_FOE', 'flavour', 'move', 'T_MOOD'])
      await expect(game.getByRole('tooltip')).toContainText(markup(id));
    await expect(game.getByRole('complementary', { name: 'Log' })).toContainText(markup('T_CARD'));
    await expect(game.locator('.injected')).toHaveCount(0);
    await game.keyboard.press('l');
  });

  await test.step('context', async () => {
    // Only the painted curtain covers this pixel. The CSS fallback does not.
    const seesCurtain = async (): Promise<boolean> => {
      const [red = 0, green = 0] = await colourAt(game, 80, 160);
      return red > 30 && red > 3 * green;
    };
    await expect.poll(seesCurtain).toBe(true);
    const driver = await game
      .locator('.stage canvas')
      .evaluateHandle((canvas: HTMLCanvasElement) => canvas.getContext('webgl2')?.getExtension('WEBGL_lose_context'));
    await driver.evaluate((extension) => extension?.loseContext());
    await expect(game.getByText('The graphics driver has stopped')).toBeVisible();
    expect(await seesCurtain()).toBe(false);
    await game.keyboard.press('e');
    await expect(game.getByText('Turn 2', { exact: true })).toBeVisible();
    await driver.evaluate((extension) => extension?.restoreContext());
    await expect(game.getByText('The graphics driver has stopped')).toBeHidden();
    await expect.poll(seesCurtain).toBe(true);
  });
});

test('without WebGL the match is still drawn and played, and says why', async ({ launch }) => {
  const options = withScenario({ Hand: ['T_POKE'], Enemies: [{ ID: 'T_RAT' }] });
  const { game } = await launch({
    ...options,
    args: ['--disable-gpu', '--disable-software-rasterizer', ...(options.args ?? [])],
  });
  await expect(game.getByText('WebGL is not available')).toBeVisible();
  await inHand(game, 'Poke').click();
  await expect(enemy(game, 'Test Rat')).toHaveAccessibleName(/14 of 20 health/);
  await expect.poll(async () => (await colourAt(game, 640, 200))[0], 'the screen is lit').toBeGreaterThan(200);
});

test('a hidden window plays on without drawing, and draws again when it is back', async ({ launch }) => {
  const app = await launch(
    withScenario({ Hand: ['T_POKE'], Enemies: [{ ID: 'T_RAT' }] }, [], { animationSpeed: 'normal' }),
  );
  const { game } = app;
  await expect(hand(game)).toHaveCount(1);
  await game.evaluate(`{
    const { clear } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.clear = function (mask) { globalThis.drawn++; clear.call(this, mask); };
    cardwright.on('visibilityChanged', ({ hidden }) => hidden && requestAnimationFrame(() => (globalThis.drawn = 0)));
  }`);
  await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]?.hide());
  await expect.poll(() => game.evaluate('globalThis.drawn')).toBe(0);

  await game.keyboard.press('e');
  await expect(game.getByText('Turn 2', { exact: true })).toBeVisible();
  await expect(game.locator('.match')).toHaveAttribute('aria-busy', 'false');
  expect(await game.evaluate('drawn')).toBe(0);

  await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]?.show());
  await expect.poll(() => game.evaluate('drawn')).toBeGreaterThan(0);
});
