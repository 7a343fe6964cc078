// Each file in scenes/ is drawn on all three paths, and in Node. They must agree with each other, and with the scene's own probes:
// [x, y, colour] or [left, top, right, bottom, colour], worked out by arithmetic.
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { fromRoot } from '../support/files.js';
import { measureDifference, saveComparison } from './compare.js';
import { drawInNode, PAGE_ONLY, WITH_TEXT } from './draw-in-node.js';
import { failedProbes } from './probes.js';

/**
 * The allowed difference in levels of 255: the worst of any channel of any pixel, and the mean.
 * On crisp edges the paths differ only by rounding. Smoothing adds the 4-bit weights of the browser's own filter, and
 * on a slanted edge each path computes coverage differently. Under dozens of translucent layers the compositor's
 * rounding errors add up, because front-to-back drawing never fades them.
 */
const TOLERANCES = {
  crisp: { worst: 3, mean: 0.5 },
  layered: { worst: 8, mean: 1.5 },
  smoothed: { worst: 20, mean: 1 },
  slanted: { worst: 64, mean: 1 },
};
const PATHS = ['compositor', 'drawImage', 'webgl'];

const names = readdirSync(fromRoot('test/visual/scenes')).map((file) => file.replace('.ts', ''));
const site = useBrowser({
  source: `export * from './test/visual/draw-scene.ts';
    export const scenes = { ${names.map((name) => `'${name}': require('./test/visual/scenes/${name}.ts')`)} };`,
});

test.each(names)('%s is drawn alike by the compositor, by drawImage, by WebGL and in Node', async (name) => {
  const page = await site.open();
  const images = {};
  for (const path of PATHS) {
    const drawn = await page.evaluate((scene, pathName) => drawScene(scenes[scene].default, pathName), name, path);
    images[path] = { ...drawn, data: Buffer.from(drawn.bytes, 'base64') };
    expect([drawn.reported, drawn.calledOnCanvas, drawn.warnings]).toEqual([path, [path], []]);
    expect(drawn.probes.length).toBeGreaterThan(0);
    expect.soft(failedProbes(images[path]), path).toEqual([]);
  }
  const pairs = PATHS.map((path, index) => [path, PATHS[(index + 1) % PATHS.length]]);
  if (!PAGE_ONLY.includes(name)) {
    images.node = await drawInNode(name);
    expect.soft(failedProbes(images.node), 'node').toEqual([]);
    if (!WITH_TEXT.includes(name)) pairs.push(['compositor', 'node']);
  }
  for (const [path, other] of pairs) {
    const { worst, mean } = measureDifference(images[path], images[other]);
    const allowed = TOLERANCES[images[path].edges];
    const agree = worst <= allowed.worst && mean <= allowed.mean;
    const saved = agree ? '' : saveComparison(`${name}-${path}-${other}`, images[path], images[other]);
    expect.soft(agree, `${path} and ${other} differ by up to ${worst}, and ${mean} on average: ${saved}`).toBe(true);
  }
});
