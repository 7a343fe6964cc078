import fc from 'fast-check';
import { defineAtlas } from 'kinora';
import { expect, test } from 'vitest';
import { pack } from '../../engine/atlas/pack.js';
import { start } from '../support/headless.js';

const placesOf = ({ frames }) => frames.map(({ region: { x, y } }) => `${x},${y}`).join(' ');
const cells = { width: 8, height: 8 };

test('a grid respects its margin and spacing, and continues across its pages', async () => {
  const { image } = await start();
  const grid = { width: 9, height: 12, margin: 1, spacing: 2 };
  expect(placesOf(defineAtlas({ pages: image, grid }))).toBe('1,1 12,1 1,15 12,15');
  const halves = [0, 16].map((y) => image.frame({ x: 0, y, width: 32, height: 16 }));
  expect(placesOf(defineAtlas({ pages: halves, grid: { ...grid, count: 3 } }))).toBe('1,1 12,1 1,17');
});

test('rectangles may be trimmed, rotated and given pivots', async () => {
  const { image } = await start();
  const trim = { x: 4, y: 6, width: 40, height: 50 };
  const frames = [{ name: 'a', x: 2, y: 3, width: 10, height: 20, turned: true, trim, pivotX: 0.25, pivotY: 1 }];
  expect(defineAtlas({ pages: image, frames }).frame('a')).toMatchObject({
    width: 40,
    height: 50,
    pivotX: 0.25,
    pivotY: 1,
    turned: true,
    region: { x: 2, y: 3, width: 20, height: 10 },
    box: { x: 4, y: 6, width: 10, height: 20 },
  });
});

test.each([
  [{ from: 1, to: 3 }, [1, 2, 3]],
  [{ from: 'run1', to: 0 }, [2, 1, 0]],
  [{ frames: ['idle', 0, 0] }, [3, 0, 0]],
  [{ prefix: 'run' }, [2, 1, 0]],
  [{ to: 2, yoyo: true }, [0, 1, 2, 1]],
  [{ to: 2, yoyo: true, loop: false }, [0, 1, 2, 1, 0]],
  [{ frames: [1], yoyo: true }, [1]],
])('the animation %j has the frames %j', async (go, wanted) => {
  const { image } = await start();
  const frames = ['run10', 'run2', 'run1', 'idle'].map((name) => ({ name, x: 0, y: 0, ...cells }));
  expect(defineAtlas({ pages: image, frames, animations: { go } }).animations.get('go').frames).toEqual(wanted);
});

test.each([
  [{}, 'needs either a "grid" or "frames"'],
  [{ grid: { width: 40, height: 8 } }, 'a 40x8 px cell with a margin of 0 does not fit'],
  [{ grid: { ...cells, count: 17 } }, 'its pages hold only 16 cells'],
  [{ grid: { width: 0, height: 8 } }, '"width" is 0'],
  [{ frames: [] }, 'atlas "ui" has no frames'],
  [{ frames: [{ name: 'ok', x: 30, y: 0, ...cells }] }, /atlas "ui": frame "ok".*38/],
  [{ frames: [{ page: 1, x: 0, y: 0, ...cells }] }, 'frame 0: the page is 1'],
  [{ frames: [0, 1].map(() => ({ name: 'a', x: 0, y: 0, ...cells })) }, 'two frames named "a"'],
  [{ grid: cells, animations: { a: { to: 16 } } }, 'there is no frame 16. Its frames are 0 to 15'],
  [{ grid: cells, animations: { a: { next: 'b' } } }, /followed by "b".*"a"/],
  [{ grid: cells, animations: { a: { to: 1, durations: [1, -1] } } }, 'durations[1] is -1'],
  [{ grid: cells, animations: { a: { to: 0, durations: [Number.NaN] } } }, 'durations[0] is NaN'],
  [{ grid: cells, animations: { a: { durations: [1] } } }, '16 frames but 1 durations'],
  [{ grid: cells, animations: { a: { rate: 0 } } }, '"rate" is 0'],
])('an invalid atlas gives an error that names it (%#)', async (options, message) => {
  const { image } = await start();
  expect(() => defineAtlas({ name: 'ui', pages: image, ...options })).toThrow(message);
});

test('packed rectangles lie on their pages, with their padding between them', () => {
  const side = fc.integer({ min: 1, max: 64 });
  const someSettings = fc.record({
    maxSize: fc.integer({ min: 64, max: 200 }),
    padding: fc.nat(4),
    powerOfTwo: fc.boolean(),
  });
  const property = fc.property(
    fc.array(fc.record({ width: side, height: side }), { maxLength: 40 }),
    someSettings,
    (sizes, settings) => {
      const packing = pack(sizes, settings);
      let turn = packing.next();
      while (!turn.done) turn = packing.next();
      const { pages, placements } = turn.value;
      const placed = sizes.map((size, index) => ({ ...size, ...placements[index] }));
      for (const length of pages.flatMap(Object.values)) {
        expect(length).toBeLessThanOrEqual(settings.maxSize);
        if (settings.powerOfTwo) expect(Math.log2(length) % 1).toBe(0);
      }
      const gap = (one, other) => Math.max(other.x - one.x - one.width, other.y - one.y - one.height);
      for (const one of placed) {
        expect(one.x + one.width <= pages[one.page].width && one.y + one.height <= pages[one.page].height).toBe(true);
        const others = placed.filter((other) => other !== one && other.page === one.page);
        expect(others.filter((other) => Math.max(gap(one, other), gap(other, one)) < settings.padding)).toEqual([]);
      }
    },
  );
  fc.assert(property);
});
