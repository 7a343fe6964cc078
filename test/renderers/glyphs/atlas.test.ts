import { createCanvas } from '@napi-rs/canvas';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addVectorGraphic } from '../../../engine/drawing/draw-commands.js';
import { DrawList } from '../../../engine/drawing/draw-list.js';
import { layOutText } from '../../../engine/text/lay-out-text.js';
import { ListPainter } from '../../../renderers/canvas2d/list-painter.js';
import { Flattener } from '../../../renderers/flattening/flattener.js';
import { withCanvasFactory } from '../../../renderers/scratch-canvas.js';
import { MAX_PAGES } from '../../../renderers/text/glyphs/glyph-atlas.js';
import { GlyphMeter } from '../../../renderers/text/glyphs/glyph-meter.js';
import { runs } from '../../support/properties.js';

const SURFACE = { width: 4000, height: 200, scaleX: 1, scaleY: 1, background: 0, pixelArt: false, pixelSnap: false };
const BLOCK = { align: 'left', baseline: 'top', lineHeight: 0, wrapWidth: 0, maxWidth: 0, letterSpacing: 0 };

function requestOf({ text, font = '16px monospace', color = 0xffffff, outlineWidth = 0, ...block }) {
  return { ...BLOCK, direction: 'auto', ...block, runs: [{ text, font, color, outlineColor: 0, outlineWidth }] };
}

/** `flatten` draws one frame of labels, and returns the number of its quads and the images that they use. */
function withAtlas(work) {
  withCanvasFactory(
    (width, height) => createCanvas(width, height).getContext('2d'),
    () => {
      const meter = new GlyphMeter(expect.unreachable, () => {});
      const flattener = new Flattener(new ListPainter(), () => {});
      const list = new DrawList(SURFACE);
      const flatten = (...labels) => {
        list.begin(SURFACE);
        for (const { matrix = [1, 0, 0, 1, 0, 0], ...label } of labels) {
          const layout = meter.layOutGlyphs(requestOf(label)) ?? layOutText(requestOf(label), meter);
          addVectorGraphic(list, layout, Float32Array.from(matrix), 0, 0xffffff, 255);
        }
        flattener.beginFrame(list);
        const { count, textures, floats } = flattener.flatten(list);
        return { count, sources: textures.map(({ source }) => source), floats: floats.slice(0, 8 * count) };
      };
      work({ meter, pages: meter.atlas.pages, flatten });
    },
  );
}

/** Each of these labels takes about a page. */
const largeLabel = (index) => ({ text: 'MWQDOHN', font: `${100 + index / 16}px monospace` });

test('a colour that goes through thousands of values rasterises each glyph in at most eight shades', () => {
  withAtlas(({ pages, flatten }) => {
    for (let step = 0; step < 2000; step++) expect(flatten({ text: '1 2', color: step * 8387 }).count).toBe(2);
    expect(pages).toHaveLength(1);
    expect(pages[0].source.revision).toBeLessThanOrEqual(3 * 8);
  });
});

test('new glyphs change only the newest page, and the least recently used page is evicted', () => {
  withAtlas(({ pages, flatten }) => {
    const score = { text: '1234' };
    const [first] = flatten(score).sources;
    for (let index = 0; pages.length < 3; index++) flatten(score, largeLabel(index));
    const [{ revision }, second] = [first, pages[1].source];
    for (let index = 10; index < 80; index++) {
      const { count, sources } = flatten(score, largeLabel(index));
      expect([count, sources.some(({ released }) => released)]).toEqual([4 + 7, false]);
    }
    expect([pages.length, first.revision, first.released, second.released]).toEqual([
      MAX_PAGES,
      revision,
      undefined,
      true,
    ]);
    expect(flatten(largeLabel(1)).sources.some(({ released }) => released)).toBe(false);
  });
});

test('labels that do not fit in the atlas are drawn whole, and nothing is rasterised again in the next frame', () => {
  withAtlas(({ pages, flatten }) => {
    const labels = Array.from({ length: 70 }, (_, index) => largeLabel(index));
    const { count } = flatten(...labels);
    const revisions = () => pages.map(({ source }) => [source.image, source.revision]);
    const before = revisions();
    expect(pages).toHaveLength(MAX_PAGES);
    // A label is seven quads or one.
    expect([count > 70, count < 7 * 70, (count - 70) % 6]).toEqual([true, true, 0]);
    expect(flatten(...labels).count).toBe(count);
    expect(
      revisions().every(([image, revision], index) => image === before[index][0] && revision === before[index][1]),
    ).toBe(true);
  });
});

test('a layout from cached glyphs agrees with the measured layout', () => {
  const label = fc.record({
    text: fc.string({ unit: fc.constantFrom(...'0179 AVTo.,-\n'), minLength: 1, maxLength: 12 }),
    font: fc.constantFrom('16px serif', 'italic 23px sans-serif'),
    align: fc.constantFrom('left', 'center', 'right'),
    baseline: fc.constantFrom('top', 'middle', 'alphabetic', 'bottom'),
    lineHeight: fc.constantFrom(0, 31),
    wrapWidth: fc.constantFrom(0, 0, 40, 300),
    maxWidth: fc.constantFrom(0, 0, 50),
    letterSpacing: fc.constantFrom(0, 0, 2),
  });
  // Node rounds each measurement to a hundredth of a pixel.
  const near = (values) =>
    Object.fromEntries(
      Object.entries(values).map(([name, value]) => [
        name,
        typeof value === 'number' ? expect.closeTo(value, 0.6) : value,
      ]),
    );
  withAtlas(({ meter }) => {
    const agrees = (values) => {
      const { size, pieces } = layOutText(requestOf(values), meter);
      expect(meter.layOutGlyphs(requestOf(values))).toMatchObject({ size: near(size), pieces: pieces.map(near) });
    };
    fc.assert(fc.property(label, agrees), runs(200));
  });
});

test('no numbers in a label or its matrix throw, give a quad that is not finite, or overfill the atlas', () => {
  const wild = fc.constantFrom(0, 1, 1, 1, 1, -1, 0.01, 2.5, 300, 1e5, -1e9, 1e-30, 3e38, Number.NaN, Infinity);
  const rarelyWild = fc.oneof(fc.constant(0), fc.constant(0), wild);
  const label = fc.record({
    text: fc.constantFrom('7', '-12 3', ' '),
    font: fc.constantFrom('16px serif', '16px serif', '0.01px serif', '900px serif'),
    outlineWidth: rarelyWild,
    letterSpacing: rarelyWild,
    lineHeight: rarelyWild,
    matrix: fc.tuple(wild, rarelyWild, rarelyWild, wild, rarelyWild, rarelyWild),
  });
  withAtlas(({ pages, flatten }) => {
    const hasFiniteQuads = (values) =>
      flatten(values).floats.every((value, at) => at % 8 > 5 || Number.isFinite(value));
    fc.assert(fc.property(label, hasFiniteQuads), runs(400));
    expect(pages.length).toBeGreaterThan(0);
    expect(pages.length).toBeLessThanOrEqual(MAX_PAGES);
  });
});
