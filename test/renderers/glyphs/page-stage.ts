export const PAGE_SOURCE = "export * from './test/renderers/glyphs/in-page.ts';";

/** Starts a stage with the box font in a page, and returns an object that forwards calls to it. */
export async function openStage(page, path, options = {}) {
  await page.evaluate((...given) => addBoxFont().then(() => startStage(...given)), path, options);
  const names = ['compareLabels', 'compareTransformedLabels', 'countCallsOfChangingLabels'];
  return Object.fromEntries(names.map((name) => [name, () => page.evaluate((method) => stage[method](), name)]));
}
