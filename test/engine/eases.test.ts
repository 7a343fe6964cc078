import { ease, makeEase } from 'kinora';
import { expect, test } from 'vitest';
import { loadTweenJs } from '../support/tweenjs.js';

const { Ease } = loadTweenJs();
const PROGRESS = Array.from({ length: 1001 }, (_, at) => at / 1000);
const widestGap = (one, other) => Math.max(...PROGRESS.map((time) => Math.abs(one(time) - other(time))));
const SIDES = ['In', 'Out', 'InOut'];

test.each(Object.keys(ease).filter((name) => !name.startsWith('expo')))("%s has TweenJS's values", (name) => {
  // TweenJS's elasticInOut is the only one that is not exact at its ends.
  const theirs = name === 'elasticInOut' ? (time) => (time % 1 ? Ease[name](time) : time) : Ease[name];
  expect(widestGap(ease[name], theirs)).toBeLessThan(1e-12);
});

test('expo, which TweenJS lacks, doubles ten times', () => {
  const doubling = (time) => (time === 0 ? 0 : 2 ** (10 * (time - 1)));
  expect(widestGap(ease.expoIn, doubling)).toBeLessThan(1e-12);
  expect(widestGap(ease.expoOut, (time) => 1 - doubling(1 - time))).toBeLessThan(1e-12);
  expect([0.25, 0.5, 0.75].map((time) => ease.expoInOut(time).toFixed(9))).toEqual(
    [1 / 64, 0.5, 63 / 64].map((amount) => amount.toFixed(9)),
  );
});

test.each(
  SIDES.flatMap((side) => [
    [`pow${side}`, [2.5]],
    [`pow${side}`, [7]],
    [`pow${side}`, [0.5]],
    [`back${side}`, [4]],
    [`elastic${side}`, [1.5, 0.2]],
  ]),
)("makeEase.%s(%s) has TweenJS's values", (name, given) => {
  const theirs = Ease[`get${name[0].toUpperCase()}${name.slice(1)}`](...given);
  expect(widestGap(makeEase[name](...given), (time) => (time % 1 ? theirs(time) : time))).toBeLessThan(1e-12);
});

test.each([-1, -0.4, 0, 0.7, 1])("the classic ease of %d has TweenJS's values", (amount) => {
  expect(widestGap(makeEase.classic(amount), Ease.get(amount))).toBeLessThan(1e-12);
});

test('every ease begins at exactly 0 and ends at exactly 1', () => {
  const made = [makeEase.elasticInOut(3, 0.11), makeEase.cubicBezier(0.3, -1, 0.1, 2), makeEase.steps(3, 'both')];
  for (const curve of [...Object.values(ease), ...made]) expect([curve(0), curve(1)]).toEqual([0, 1]);
});

test('a steps ease jumps on time, although rounding makes its progress slightly short', () => {
  expect([makeEase.steps(10)(0.7 - 0.4), makeEase.steps(4, 'none')(0.25)]).toEqual([0.3, 1 / 3]);
});

test.each([
  [() => makeEase.powIn(0), 'makeEase.powIn: the power is 0'],
  [() => makeEase.backOut(Number.NaN), 'makeEase.backOut'],
  [() => makeEase.elasticIn(0.5), 'the amplitude is 0.5'],
  [() => makeEase.elasticIn(1, 0), 'the period is 0'],
  [() => makeEase.classic(2), 'the amount is 2'],
  [() => makeEase.steps(1.5), 'the count is 1.5'],
  [() => makeEase.steps(1, 'none'), 'the count is 1'],
  [() => makeEase.steps(2, 'middle'), 'the jump is "middle"'],
  [() => makeEase.cubicBezier(1.2, 0, 0, 1), 'x1'],
])('an invalid ease gives a clear error (%#)', (make, message) => {
  expect(make).toThrow(message);
});
