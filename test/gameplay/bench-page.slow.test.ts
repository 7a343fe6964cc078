import { readFileSync } from 'node:fs';
import { launchBrowser, serveFolder } from 'kinora/testing';
import { expect, onTestFinished, test } from 'vitest';
import { fromRoot } from '../support/files.js';

test("the gallery's benchmark runs the chosen workload on a phone, and gives a table, a chart and JSON", async () => {
  const [server, browser] = [await serveFolder(fromRoot('dist')), await launchBrowser()];
  onTestFinished(() => browser.close().then(server.close));
  const page = await browser.newPage();
  await page.setViewport({ width: 340, height: 700, isMobile: true, hasTouch: true });
  await page.goto(`${server.url}site/`);
  await page.goto(await page.$eval('a[href="bench/"]', ({ href }) => href));
  const runWith = async (...values) => {
    await page.$$eval(
      'input',
      (boxes, wanted) => boxes.map((box) => Object.assign(box, { checked: wanted.includes(box.value) }).value),
      values,
    );
    await page.click('#run');
    await page.waitForSelector('#running[hidden]');
    return page.$eval('[role=status]', ({ textContent }) => textContent);
  };
  expect(await runWith('LittleJS')).toBe('Choose a workload, and an engine that runs it.');
  expect(await runWith('sprites-100', 'LittleJS', 'on')).toBe('Done.');

  const { races } = await page.$eval('#save', async ({ href }) => (await fetch(href)).json());
  const { results } = races['sprites-100'];
  expect(results.map(({ kind, fault }) => fault ?? kind)).toEqual(['canvas2d', 'webgl']);
  const rows = await page.$$eval('tr:has(td)', (all) =>
    all.map(({ cells }) => [0, 3].map((at) => cells[at].textContent)),
  );
  expect(rows).toEqual(results.map(({ name, done }) => [name, done.toFixed(2)]));
  expect(await page.$eval('svg', ({ textContent }) => textContent)).toContain('LittleJS WebGL');
  expect(await page.evaluate(() => [document.documentElement.scrollWidth, window.frames.length])).toEqual([340, 0]);
});

test.each([
  ['createjs.min.js', 'createjs/LICENSE'],
  ['excalibur.min.js', 'excalibur/LICENSE.md'],
  ['littlejs.esm.min.js', 'littlejsengine/LICENSE'],
  ['phaser.esm.min.js', 'phaser/LICENSE.md'],
  ['pixi.min.js', 'pixi.js/LICENSE'],
])("the gallery's %s carries its licence", (script, licence) => {
  const text = readFileSync(fromRoot('dist/site/bench/pages/libraries', script), 'utf8');
  // CreateJS's licence is itself a comment, whose closing mark cannot be quoted inside another.
  const terms = readFileSync(fromRoot('node_modules', licence), 'utf8').replace('*/', '').trim();
  expect(text.includes(terms)).toBe(true);
});
