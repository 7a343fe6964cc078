import { expect, test, vi } from 'vitest';
import { box, loadFirst } from '../../support/samples.js';

function load(names, tags, meta = {}) {
  const frames = names.map((filename, index) => ({ filename, frame: box(index, 0, 1, 1), duration: 10 * (index + 1) }));
  const frameTags = Object.entries(tags).map(([name, [from, to, direction]]) => ({ name, from, to, direction }));
  return loadFirst({
    's.json': { frames, meta: { app: 'https://www.aseprite.org/', image: 'a.png', frameTags, ...meta } },
  });
}
const named = (...numbers) => numbers.map((number) => `bat2 ${number}.aseprite`);

test.each([
  ['an empty frame inside a tag', named(0, 2, 3, 4), { a: [0, 2], b: [3, 4] }, { a: [0, 1], b: [2, 3] }],
  ['an empty first frame', named(1, 2, 3), { a: [0, 1], b: [2, 2] }, { a: [0], b: [1] }],
  ['an empty last frame', named(0, 1), { a: [0, 2] }, { a: [0, 1] }],
  ['an export of one tag', named(9, 10, 11), { a: [0, 8], b: [9, 11, 'reverse'], c: [12, 13] }, { b: [2, 1, 0] }],
  ['an export of a tag with one frame', named(3), { a: [0, 2], b: [3, 3] }, { b: [0] }],
  ['names that are only numbers', ['0', '3', '4', '5'], { a: [1, 3] }, { a: [1] }],
  ['names with the tag in them', ['a 0', 'a 2', 'b 3'], { a: [0, 2], b: [3, 3] }, { a: [0, 1], b: [2] }],
  ['names that count from 1', ['f1', 'f2', 'f3'], { a: [0, 1], b: [2, 2] }, { a: [0, 1], b: [2] }],
  ['names that count within each tag', ['a0', 'a1', 'b0'], { a: [0, 1], b: [2, 2] }, { a: [0, 1], b: [2] }],
])('tags play the right frames with %s', async (_, names, tags, wanted) => {
  const { animations } = await load(names, tags);
  expect(Object.fromEntries([...animations].map(([name, { frames }]) => [name, frames]))).toEqual(wanted);
  for (const { frames, durations } of animations.values())
    expect(durations).toEqual(frames.map((frame) => (frame + 1) / 100));
});

test('slice keys count source frames too', async () => {
  const keys = [0, 3, 6].map((frame) => ({ frame, bounds: box(0, 0, frame + 1, 1) }));
  const atlas = await load(named(4, 5, 6), {}, { slices: [{ name: 'hit', keys }] });
  expect([0, 1, 2].map((frame) => atlas.slice('hit', frame).texture.width)).toEqual([4, 4, 7]);
});

test.each([
  [['left', 'right'], { a: [0, 2] }, 'the tag "a": "to" is 2'],
  [named(0, 1), { a: [4, 5] }, 'the tag "a": "to" is 5'],
  [['a0', 'a2', 'b0', 'b1', 'c0'], { a: [0, 2], b: [3, 4] }, 'left out before frame "a2"'],
])('if the names %j cannot place the tags, the error names the export option', async (names, tags, place) => {
  await expect(load(names, tags)).rejects.toThrow(new RegExp(`${place}.*"Ignore Empty"`));
});

test('frames that could belong to either of two tags load with a warning', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  expect([...(await load(named(0, 1), { a: [0, 1], b: [2, 3] })).animations.keys()]).toEqual(['a']);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('If they are those of the tag "b"')]]);
  warn.mockRestore();
});
