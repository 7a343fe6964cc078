import { encode } from 'fast-png';
import { expect, test, vi } from 'vitest';
import { readHitMask } from '../../../systems/picking/hit-masks.js';
import { libGdxNew, libGdxOld, loadFirst } from '../../support/samples.js';

const load = (text) => loadFirst({ 's.atlas': text });

test.each([
  ['s.atlas', libGdxOld, {}],
  ['s.atlas', libGdxNew, {}],
  ['s.pack', libGdxOld, {}],
  ['s.atlas.txt', libGdxNew, { type: 'atlas' }],
  ['s.atlas', `tool: 4\n${libGdxNew.replace('ui:', '\nui:')}`, {}],
])('%s has its pages, trim, rotation, animations and nine-patches (%#)', async (name, text, options) => {
  const atlas = await loadFirst({ [name]: text }, options);
  expect(atlas.frameNames).toEqual(['héros_10', 'ui:panel', 'héros_2']);
  expect(atlas.frames[0]).toMatchObject({
    ...{ width: 20, height: 16, turned: true, region: { x: 2, y: 3, width: 6, height: 10 } },
    box: { x: 4, y: 16 - 6 - 1, width: 10, height: 6 },
  });
  expect(atlas.frames.map(({ source }) => atlas.pages.findIndex((page) => page.source === source))).toEqual([0, 0, 1]);
  expect(atlas.pages.map(({ source }) => source.pixelArt)).toEqual([true, undefined]);
  expect(atlas.animations.get('héros').frames).toEqual([2, 0]);
  expect(atlas.slice('ui:panel')).toMatchObject({ left: 2, right: 4, top: 3, bottom: 5 });
});

test('the hit mask of a rotated region is rotated with it, and a shared region only once', async () => {
  const data = Uint8Array.from([255, 0, 255, 0, 0, 0].flatMap((alpha) => [9, 9, 9, alpha]));
  const text = `p.png\n${['a', 'b'].map((name) => `${name}\nbounds:0,0,2,2\nrotate:true\n`).join('')}`;
  const { pages } = await loadFirst({ 's.atlas': text, 'p.png': encode({ width: 3, height: 2, data }) });
  const masked = encode({
    width: 3,
    height: 2,
    data: Uint8Array.from([0, 0, 255, 0, 255, 0].flatMap((alpha) => [9, 9, 9, alpha])),
  });
  const wanted = readHitMask({ file: masked, width: 3, height: 2 });
  expect(wanted).not.toBeNull();
  expect(readHitMask(pages[0].source)).toEqual(wanted);
});

test('the hit mask of a large page is rotated while it loads', async () => {
  const data = new Uint8Array(400 * 400 * 2);
  data[1] = 255;
  const text = 'p.png\na\nbounds:0,0,2,3\nrotate:true\n';
  const { pages } = await loadFirst({
    's.atlas': text,
    'p.png': encode({ width: 400, height: 400, channels: 2, data }),
  });
  // The region is stored 3 wide and 2 high, so its first pixel moves to (2, 1).
  const wanted = new Uint8Array(20_000);
  wanted[402 >> 3] = 1 << (402 & 7);
  expect(pages[0].source.hitMask).toEqual(wanted);
});

test("Spine's scale is the density, and premultiplied alpha gives a warning", async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  expect((await load('a.png\n\tscale: 0.5\n\tpma: true\narm\n\tbounds: 0, 0, 4, 4')).frame('arm').width).toBe(8);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"a.png" has premultiplied alpha')]]);
  warn.mockRestore();
});

test.each([
  ['a.png\narm\nbounds:0,0,x,4', 'line 3: "arm": "bounds": "width" is "x"'],
  ['a.png\narm\nxy:0,0,1\nsize:1,1', 'line 3: "arm": "xy" has 3 values'],
  ['a.png\narm\nxy:0,0', 'line 2: the region "arm" needs "bounds", or "xy" and "size"'],
  ['a.png\narm\nbounds:0,0,4,4\nrotate:45', 'line 4: "arm": "rotate" is 45'],
  ['a.png\narm\nbounds:0,30,4,1\nrotate:true', 'frame "arm" ends at (1, 34), outside its 32x32'],
  ['arm\nbounds:0,0,4,4', 'line 1: the region "arm" comes before any page'],
  ['a.png', 'it has no region'],
  ['a.png\n\n'.repeat(1025), 'line 2049: it has more pages than the limit of 1024'],
  [`a.png\n${'a\nbounds:0,0,1,1\n'.repeat(100_001)}`, 'line 200002: it has more regions than the limit of 100000'],
])('a bad file is rejected with the cause and the place (%#)', async (text, message) => {
  await expect(load(text)).rejects.toThrow(message);
});
