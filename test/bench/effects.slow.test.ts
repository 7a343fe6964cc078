import { launchBrowser } from 'kinora/testing';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { servePages } from '../../bench/pages.mjs';
import { EFFECT_RACES } from '../../bench/races/effect-races.mjs';
import { runRace } from '../../bench/races/race.mjs';
import { inTabs } from '../../bench/tabs.mjs';

let [pages, browser] = [];

beforeAll(async () => {
  pages = await servePages(Object.values(EFFECT_RACES).flatMap(({ contestants }) => contestants));
  browser = await launchBrowser();
});

afterAll(async () => {
  await browser?.close();
  pages?.close();
});

async function faultOf(race, contestant) {
  const brief = { ...race, ...race.quick, contestants: [contestant] };
  const { results } = await runRace(inTabs(browser, pages.url), brief, { isQuick: true });
  return results[0].fault;
}

test.each(Object.entries(EFFECT_RACES))('Kinora on Canvas2D passes the picture check of %s', async (_, race) => {
  const ours = race.contestants.findLast(({ name }) => /^Kinora Canvas2D(, fill|, clip)?$/.test(name));
  expect(await faultOf(race, ours)).toBeUndefined();
});

// Phaser has filters only on WebGL.
test.each(['effects-saturation', 'effects-blur'])('%s rejects a contestant that skips the filter', async (part) => {
  const unfiltered = { name: 'Phaser Canvas2D', engine: 'sprites/phaser', variant: 'canvas2d' };
  expect(await faultOf(EFFECT_RACES[part], unfiltered)).toMatch(/from one that is without the effect$/);
});
