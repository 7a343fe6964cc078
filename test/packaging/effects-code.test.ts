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

test.each([
  ['createGame, Camera, Bloom, spawnMap', false],
  ['createGame, Light', true],
])('a game that imports %s bundles lighting: %s', async (names, wanted) => {
  const contents = `export { ${names} } from './index.ts'; export { definePlugin } from './plugin.ts';`;
  const stdin = { contents, resolveDir: fromRoot() };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
  const found = ['accumulateLights', 'kinora.Occluder', 'kinora.localSolidGrid'].map((marker) =>
    outputFiles[0].text.includes(marker),
  );
  expect(found).toEqual([wanted, wanted, wanted]);
});

test.each([
  ["export { createGame, ParticleEmitter, Filters, createRenderTexture } from './index.ts';", false],
  ["export { createGame, Trail } from './index.ts';", true],
  ["export { createGame, gridGeometry } from './index.ts';", true],
])('whether %s bundles the code for meshes is %s', async (contents, isWanted) => {
  const stdin = { contents, resolveDir: fromRoot() };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
  for (const marker of ['transformVertices', 'layoutRevision'])
    expect(outputFiles[0].text.includes(marker)).toBe(isWanted);
});
