import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { fromRoot } from '../support/files.js';

/** Each of these WebGL methods is called by only one part of the code. */
const MARKERS = { targets: 'framebufferTexture2D', shaders: 'uniformMatrix3x4fv' };

test.each([
  ['createGame, Shape, Camera', []],
  ['createGame, Filters', ['targets']],
  ['createGame, Filters, shaderFilter', ['targets', 'shaders']],
])("a game that imports %s bundles WebGL's code for %j", async (names, wanted) => {
  const stdin = { contents: `export { ${names} } from './index.ts';`, resolveDir: fromRoot() };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
  expect(Object.keys(MARKERS).filter((part) => outputFiles[0].text.includes(MARKERS[part]))).toEqual(wanted);
});

test.each([
  ['createGame, Shape, Camera, Filters', false],
  ['createGame, createRenderTexture', true],
])('whether a game that imports %s bundles render textures is %s', async (names, wanted) => {
  const stdin = { contents: `export { ${names} } from './index.ts';`, resolveDir: fromRoot() };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
  expect(/kinora\.RenderT|RenderSource|PictureDrawer/.test(outputFiles[0].text)).toBe(wanted);
});
