// Takes the screenshots that the gallery and the README show. Run it after `npm run build`.
// Pass the names of games to take only their screenshots.
import { fileURLToPath } from 'node:url';
import { launchBrowser, openGame, serveFolder } from 'kinora/testing';

const fromGames = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const POSES = {
  async platformer(game) {
    await game.press('Space');
    await game.step();
    await game.hold('ArrowRight');
    for (const steps of [70, 40, 80]) {
      await game.step(steps);
      await game.hold('Space');
      await game.step(10);
      await game.release('Space');
    }
    await game.step(34);
    await game.hold('Space');
    await game.step(14);
  },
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
  async swarm(game) {
    await game.step(30);
    await game.press('Enter');
    await game.step(2);
    // Skip to a late wave, with the gear that a player has by then.
    await game.evaluate(({ world }) => {
      const [Run, Gear] = ['Run', 'Gear'].map((name) => world.registry.byName.get(name));
      const [sub] = world.query(Run);
      world.set(sub, Run, { seconds: 162, wave: 7, level: 24, score: 11480 });
      world.set(sub, Gear, { volley: 4, rapid: 3, lance: 3, drones: 4, sonar: 4, mines: 3 });
    });
    await game.step(540);
  },
  async banner(game) {
    await game.evaluate(() => window.games.map((each) => each.step(240) && each.render()));
  },
  async butterflies(game) {
    await game.press('Space');
    await game.step(541);
  },
  async eases(game) {
    await game.step(75);
  },
  async effects(game) {
    await game.page.click('label:has(#pick-bloom)');
    await game.step(300);
  },
  async jukebox(game) {
    await game.press('KeyM');
    await game.hold('ArrowUp');
    await game.step(22);
    await game.release('ArrowUp');
    for (const key of ['KeyC', 'KeyC', 'KeyC', 'Digit7']) {
      await game.step(24);
      await game.press(key);
    }
    await game.step(4);
  },
  async 'color-drop'(game) {
    await game.step(60);
    const positions = [];
    for (const block of await game.query('Block'))
      positions[(await game.get(block, 'Block')).kind] = await game.get(block, 'Transform');
    for (const [kind, x, y] of [
      [0, 160, 232],
      [2, 430, 320],
    ]) {
      if (kind > 0) await game.release('Pointer');
      await game.point(positions[kind].x, positions[kind].y);
      await game.hold('Pointer');
      await game.point(x, y);
      await game.step(30);
    }
  },
  async 'word-game'(game) {
    await game.press('Enter');
    await game.step();
    await game.page.keyboard.type('eatos');
    await game.step(60);
  },
  async sprites(game) {
    await game.page.focus('#size');
    for (let notch = 0; notch < 3; notch++) await game.press('ArrowLeft');
    await game.step(30);
  },
};

const SIZE = { width: 800, height: 600 };
/** With a `clip`, the screenshot shows that part of the page instead of the game's canvas. */
const FRAMINGS = {
  sprites: { viewport: { width: 1280, height: 800 } },
  effects: { viewport: { width: 1400, height: 860 } },
  eases: { viewport: { width: 800, height: 632 } },
  jukebox: { viewport: { width: 800, height: 632 } },
  banner: { clip: { x: 0, y: 0 } },
  platformer: { viewport: { width: 1248, height: 702 }, clip: { x: 300, y: 102 } },
};

const wanted = process.argv.slice(2);
for (const [name, pose] of Object.entries(POSES)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  const { viewport = SIZE, clip } = FRAMINGS[name] ?? {};
  const game = await openGame(fromGames(`../dist/site/${name}`), { seed: 4, viewport });
  await game.page.$eval('nav', (link) => link.remove());
  await pose(game);
  const path = fromGames(`${name}/preview.png`);
  await game.screenshot(path);
  if (clip) await game.page.screenshot({ path, clip: { ...clip, ...SIZE } });
  await game.close();
}

// This page has no world, so it is stepped through its stage.
if (wanted.length === 0 || wanted.includes('classic')) {
  const [server, browser] = [await serveFolder(fromGames('../dist/site/classic')), await launchBrowser()];
  const page = await browser.newPage();
  await page.setViewport({ width: 800, height: 700 });
  await page.goto(`${server.url}?paused&seed=4`);
  await page.evaluate(() => {
    document.querySelector('nav').remove();
    for (let frame = 0; frame < 240; frame++) game.stage.tick({ delta: 16 });
    game.stage.update({ delta: 0 });
  });
  await (await page.$('canvas')).screenshot({ path: fromGames('classic/preview.png') });
  await browser.close().then(server.close);
}
