import { existsSync, readdirSync } from 'node:fs';
import { launchBrowser, serveFolder } from 'kinora/testing';
import { expect, onTestFinished, test } from 'vitest';
import { fromRoot } from '../support/files.js';

test('the gallery shows and links every game, and each starts running', async () => {
  const [server, browser] = [await serveFolder(fromRoot('dist/site')), await launchBrowser()];
  onTestFinished(() => browser.close().then(server.close));
  const page = await browser.newPage();
  await page.goto(server.url);
  const links = await page.$$eval('main a', (all) =>
    all.map((link) => [link.getAttribute('href'), link.querySelector('img').naturalWidth > 0]),
  );
  const games = readdirSync(fromRoot('games')).filter((name) => existsSync(fromRoot('games', name, 'main.ts')));
  expect(links.sort()).toEqual(games.map((name) => [`${name}/`, true]));

  for (const [link] of links) {
    await page.goto(`${server.url}${link}?seed=12`);
    await page.waitForFunction(() => window.game?.world.tick > 0);
    expect(await page.evaluate(() => game.seed)).toBe(12);
  }
  await page.goto(`${server.url}paddle/?renderer=<b>x</b>`);
  const notice = await page.waitForSelector('[role=alert]');
  expect(await notice.evaluate(({ textContent }) => textContent)).toContain('the option "renderer" is "<b>x</b>"');
});
