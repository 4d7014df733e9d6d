import { expect, test } from '../support';
import { centre, enemy, withScenario } from './helpers';

/** A square with two parts. The inner one covers the middle, but only in the look `coated`. */
const puppet = (coat: string): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 10"><g data-joint="5 9" data-rod="5 9">
    <rect width="10" height="10"/>
    <g data-joint="5 5" data-only="coated"><rect x="2" y="2" width="6" height="6" fill="${coat}"/></g>
  </g></svg>`;

test("the stage puts a mod's puppet together in its look, and again when its file is saved", async ({ launch }) => {
  const options = withScenario({ Enemies: [{ ID: 'T_BOX' }] });
  const Moves = [{ Name: 'Bump', Components: [{ Type: 'Damage', Amount: 1 }] }];
  const box = { Kind: 'Enemy', ID: 'T_BOX', Name: 'Test Box', Art: 'box.svg#coated', Health: 9, Moves };
  const mods = { ...options.mods, 'box/box.json': box, 'box/box.svg': puppet('#00ff00') };
  const app = await launch({ ...options, mods });
  async function middleColour(): Promise<number[]> {
    const [x, y] = await centre(enemy(app.game, 'Test Box'));
    const png = await app.game.screenshot({ clip: { x, y, width: 1, height: 1 } });
    return app.electron.evaluate(
      ({ nativeImage }, url) => [...nativeImage.createFromDataURL(url).toBitmap().subarray(0, 3)],
      `data:image/png;base64,${png.toString('base64')}`,
    );
  }
  await expect.poll(middleColour).toEqual([0, 255, 0]);
  app.writeMods({ 'box/box.svg': puppet('#ff00ff') });
  await expect.poll(middleColour).toEqual([255, 0, 255]);
});
