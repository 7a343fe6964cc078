import { expect } from 'vitest';
import { LABELS, TRANSFORMED_LABELS } from './labels.js';

/** In levels of 255. These are the tolerances of the visual scenes for crisp and for smoothed edges. */
const MAX_CRISP_DIFFERENCE = 3;
const MAX_SMOOTHED_DIFFERENCE = 20;

/** `stage` has the methods of a `LabelStage`, wherever that runs. */
export async function expectLabelsToLookWhole(stage) {
  const results = await stage.compareLabels();
  expect(results.map(({ name, method }) => [name, method])).toEqual(LABELS.map((label) => label.slice(0, 2)));
  expect(results.filter(({ worst, inked }) => worst > MAX_CRISP_DIFFERENCE || inked < 20)).toEqual([]);

  const transformed = await stage.compareTransformedLabels();
  expect(transformed.map(({ methods }) => methods)).toEqual(TRANSFORMED_LABELS.map(() => ['glyphs', 'whole']));
  expect(transformed.filter(({ worst, inked }) => worst > MAX_SMOOTHED_DIFFERENCE || inked < 20)).toEqual([]);
}

export async function expectChangesToCostNoCalls(stage) {
  const { first, later } = await stage.countCallsOfChangingLabels();
  expect(first).toBeGreaterThan(100);
  expect(later).toEqual([]);
}
