import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { launchBrowser, serveFolder } from 'kinora/testing';
import { expect, onTestFinished, test } from 'vitest';
import { fromRoot } from '../support/files.js';

test('the gallery shows and links every game, and each starts running', async () => {
  const [server, browser] = [await serveFolder(fromRoot('dist/site')), await launchBrowser()];
  onTestFinished(() => browser.close().then(server.close));
  const page = await browser.newPage();
  await page.goto(server.url);
  const links = await page.$$eval('a.play', (all) =>
    all.map((link) => [link.getAttribute('href'), link.querySelector('img').naturalWidth > 0]),
  );
  const games = readdirSync(fromRoot('games')).filter((name) => existsSync(fromRoot('games', name, 'main.ts')));
  expect(links.sort()).toEqual(games.map((name) => [`${name}/`, true]));

  for (const [link] of links) {
    await page.goto(`${server.url}${link}?seed=12`);
    await page.waitForFunction(() => window.game?.world?.tick > 0 || window.game?.counter?.label.text.includes('fps'));
    expect(await page.evaluate(() => game.seed)).toBe(12);
  }
  await page.goto(`${server.url}paddle/?renderer=<b>x</b>`);
  const notice = await page.waitForSelector('[role=alert]');
  expect(await notice.evaluate(({ textContent }) => textContent)).toContain('the option "renderer" is "<b>x</b>"');
});

test('on a phone, each game has its controls and a link to its source, and nothing is wider than the screen', async () => {
  const [server, browser] = [await serveFolder(fromRoot('dist/site')), await launchBrowser()];
  onTestFinished(() => browser.close().then(server.close));
  const page = await browser.newPage();
  await page.setViewport({ width: 340, height: 700, isMobile: true, hasTouch: true });
  const widthAt = async (url) => {
    await page.goto(url);
    return page.evaluate(() => document.documentElement.scrollWidth);
  };
  expect(await widthAt(server.url)).toBe(340);
  const cards = await page.$$eval('article', (all) =>
    all.map((card) => [
      card.querySelector('.controls').textContent,
      ...[...card.querySelectorAll('a')].map(({ href }) => href),
    ]),
  );
  expect(cards.length).toBeGreaterThan(9);
  for (const [controls, game, source] of cards) {
    expect([controls.length > 10, await widthAt(`${game}?paused`), await widthAt(source)], game).toEqual([
      true,
      340,
      340,
    ]);
    const main = readFileSync(fromRoot('games', game.split('/').at(-2), 'main.ts'), 'utf8');
    expect(await page.$eval('pre', ({ textContent }) => textContent)).toBe(main);
  }
});
