// Takes the pictures that the gallery and the README show. Run it after `npm run build`.
import { fileURLToPath } from 'node:url';
import { openGame } from 'kinora/testing';

const fromGames = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const POSES = {
  async paddle(game) {
    await game.press('Space');
    await game.step(60);
    await game.press('Space');
    for (let turn = 0; turn < 400 && (await game.single('Progress')).score < 60; turn++) {
      const [ball] = await game.query('Ball');
      await game.point((await game.get(ball, 'Transform')).x + 18, 500);
      await game.step(4);
    }
    await game.step(9);
  },
  async sprites(game) {
    await game.page.focus('#size');
    for (let notch = 0; notch < 3; notch++) await game.press('ArrowLeft');
    await game.step(30);
  },
};

for (const [name, pose] of Object.entries(POSES)) {
  const viewport = name === 'paddle' ? { width: 800, height: 600 } : { width: 1280, height: 800 };
  const game = await openGame(fromGames(`../dist/site/${name}`), { seed: 4, viewport });
  await pose(game);
  await game.screenshot(fromGames(`${name}/preview.png`));
  await game.close();
}
