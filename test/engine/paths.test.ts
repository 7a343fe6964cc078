import fc from 'fast-check';
import { imagePattern, linearGradient, path, radialGradient, Shape } from 'kinora';
import { expect, test } from 'vitest';
import { start } from '../support/headless.js';
import { runs } from '../support/properties.js';

const edgesOf = ({ bounds: { x, y, width, height } }) => [x, y, x + width, y + height];
const ROOT_2 = Math.SQRT2;

test.each([
  ['a rectangle drawn backwards', path().rect(10, 10, -4, -6).fill(0), [6, 4, 10, 10]],
  ['a circle with its stroke', path().circle(5, 5, 10).stroke(0, { width: 4 }), [-7, -7, 17, 17]],
  ['an ellipse', path().ellipse(0, 0, 9, 2).fill(0), [-9, -2, 9, 2]],
  ['a parabola, not its control point', path().moveTo(0, 0).quadraticCurveTo(10, 40, 20, 0).fill(0), [0, 0, 20, 20]],
  ['a cubic curve', path().moveTo(0, 0).bezierCurveTo(0, 40, 20, 40, 20, 0).fill(0), [0, 0, 20, 30]],
  [
    'an arc over the bottom',
    path().arc(0, 0, 10, 1, 2).fill(0),
    [10 * Math.cos(2), 10 * Math.sin(1), 10 * Math.cos(1), 10],
  ],
  ['the rest of that circle', path().arc(0, 0, 10, 1, 2, true).fill(0), [-10, -10, 10, 10 * Math.sin(2)]],
  [
    'a slanted line with butt ends',
    path()
      .svg('M0 0L9 9')
      .stroke(0, { width: 2 * ROOT_2 }),
    [-1, -1, 10, 10],
  ],
  [
    'the same with square ends',
    path()
      .svg('M0 0L9 9')
      .stroke(0, { width: 2 * ROOT_2, cap: 'square' }),
    [-2, -2, 11, 11],
  ],
  ['a level line with round ends', path().svg('M0 0H9').stroke(0, { width: 2, cap: 'round' }), [-1, -1, 10, 1]],
  [
    'a miter',
    path()
      .svg('M0 9L9 0L18 9')
      .stroke(0, { width: 2 * ROOT_2 }),
    [-1, -2, 19, 10],
  ],
  [
    'a miter over its limit',
    path()
      .svg('M0 9L9 0L18 9')
      .stroke(0, { width: 2 * ROOT_2, miterLimit: 1.4 }),
    [-1, -1, 19, 10],
  ],
  [
    'dashes that stop short',
    path()
      .svg('M0 0H20')
      .stroke(0, { width: 2, dash: [5, 10], dashOffset: 12 }),
    [3, -1, 20, 1],
  ],
  ['a star', path().star(0, 0, 10, 4).fill(0), [-10, -10, 10, 10]],
  ['a rounded corner', path().moveTo(0, 0).arcTo(10, 0, 10, 10, 4).fill(0), [0, 0, 10, 4]],
  ['an SVG arc whose radius grows to reach', path().svg('M0 0A1 1 0 0 1 20 0').fill(0), [0, -10, 20, 0]],
  ['an encoded path that was pasted over two lines', path().encoded(' AAKAUIA\r\nKgU\n').fill(0), [1, 0, 2, 2]],
  ['a stray move', path().moveTo(99, 99).rect(0, 0, 1, 1).fill(0), [0, 0, 1, 1]],
  ['nothing', path(), [0, 0, 0, 0]],
])('the bounds of %s are exact', (_, shape, edges) => {
  expect(edgesOf(shape)).toEqual(edges.map((edge) => expect.closeTo(edge, 3)));
});

test('each fill or stroke takes the lines drawn since the last', () => {
  const shape = path().rect(0, 0, 9, 9).fill('red').stroke('blue').circle(20, 0, 2).stroke('lime');
  expect(shape.layers.map(({ paint, stroke }) => [paint, Boolean(stroke)])).toEqual([
    [0xff0000, false],
    [0x0000ff, true],
    [0x00ff00, true],
  ]);
  expect([shape.contains(5, 5), shape.contains(20, 0), shape.contains(22, 0)]).toEqual([true, false, true]);
});

test('dashes are measured by arc length', () => {
  const ring = path()
    .circle(0, 0, 100)
    .stroke(0, { width: 4, dash: [100] });
  const isInked = (angle) => ring.contains(100 * Math.cos(angle), 100 * Math.sin(angle));
  expect([0.998, 1.002, 3.998, 4.002, 4.998, 5.002].map(isInked)).toEqual([true, false, false, true, true, false]);
});

test('radii that would overlap shrink by the same factor', () => {
  const pill = path().rect(0, 0, 40, 10, 99).fill(0);
  expect([edgesOf(pill).map(Math.round), pill.contains(1, 1), pill.contains(5, 0.1)]).toEqual([
    [0, 0, 40, 10],
    false,
    true,
  ]);
});

test('a path that is in use cannot change, but its copy can', async () => {
  const { world } = await start();
  const shape = path().circle(0, 0, 5);
  world.spawn(Shape({ path: shape }));
  expect(() => shape.fill('red')).toThrow('this path is in use');
  expect([shape.copy().lineTo(9, 0).fill('red').bounds.width, shape.bounds.width].map(Math.round)).toEqual([14, 10]);
});

test.each([
  [() => path().svg('M0 0 L10 x'), 'expected a finite number for "L" but found "x" at character 10, after "M0 0 L10 "'],
  [() => path().svg('L1 1'), 'expected "M" or "m" to begin with but found "L" at character 1'],
  [() => path().svg('M0 0C1 1 2'), 'found the end at character 11'],
  [() => path().svg('M0 0a1 1 0 2 0 5 5'), 'expected a 0 or a 1 for "a" but found "2" at character 12'],
  [() => path().svg('M0 0z5'), 'one of the letters MLHVCSQTAZ but found "5" at character 6'],
  [() => path().svg('M1e999 0'), 'at character 2'],
  [() => path().encoded('AAAA!'), 'expected a base64 digit but found "!" at character 5'],
  [() => path().encoded('AAAAAz'), 'expected a command but found "z" at character 6'],
  [() => path().circle(0, 0, 5).fill('#12g456'), '"g" at character 4 is not a hexadecimal digit'],
  [() => path().circle(0, 0, 5).stroke('rgb(1, x, 3)'), '"x" at character 8 is not a valid number for that channel'],
  [() => path().circle(0, 0, 5).fill('rgb(1 2 3'), 'ends at character 9 with no ")"'],
  [() => linearGradient(0, 0, 1, 1, ['red', 'blu']), 'linearGradient: stops[1] is "blu"'],
  [() => radialGradient(0, 0, 1, [[2, 'red']]), 'the offset of stops[0] is 2'],
  [() => imagePattern('a.png'), 'the texture is "a.png"'],
  [() => path().circle(0, 0, -1), 'path.circle: radius is -1'],
  [() => path().lineTo(1, Number.NaN), 'path.lineTo: y is NaN'],
  [() => path().polygon([1, 2, 3]), 'pairs of x and y'],
  [() => path().fill('red'), 'there are no lines yet'],
])('bad input is an error that says where (%#)', (misuse, message) => {
  expect(misuse).toThrow(message);
});

test('any text is read as a path with finite bounds, or rejected with the position of the error', () => {
  const word = fc.constantFrom(...'MmLlHhVvCcSsQqTtAaZz ,-.e', '0', '1', '1 ', '0 ', '5 7 ', '1e9 ', '1e-9 ');
  const survives = fc.property(fc.array(word, { maxLength: 40, size: 'max' }), (words) => {
    try {
      return edgesOf(
        path()
          .svg(`M0 0${words.join('')}`)
          .stroke(0, { dash: [0, 1e-3] }),
      ).every(Number.isFinite);
    } catch (error) {
      return /at character \d+/.test(error.message);
    }
  });
  fc.assert(survives, runs(3000));
});
