import { readdirSync, readFileSync } from 'node:fs';
import { build } from 'esbuild';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { fromRoot } from '../support/files.js';

const site = useBrowser();
const read = (...path) => readFileSync(fromRoot(...path), 'utf8');

test('no published type is any', () => {
  const files = readdirSync(fromRoot('dist/esm'), { recursive: true }).filter((file) => file.endsWith('.d.ts'));
  expect(files.length).toBeGreaterThan(0);
  expect(
    files.filter((file) => /\bany\b/.test(read('dist/esm', file).replace(/\/\*[\s\S]*?\*\/|'any'|"any"/g, ''))),
  ).toEqual([]);
});

test('types.ts compiles against the built declarations', () => {
  const options = {
    strict: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
  };
  const path = fromRoot('test/packaging/types.ts');
  const program = ts.createProgram([path], options);
  expect(program.getSourceFile(fromRoot('dist/esm/index.d.ts'))).toBeDefined();
  const errors = ts.getPreEmitDiagnostics(program, program.getSourceFile(path));
  expect(ts.formatDiagnostics(errors, ts.createCompilerHost(options))).toBe('');
});

const OPTIONAL_CODE = [
  ...[/flattener/, /engine\/text/, /renderers\/text/, /elements\//, /renderers\/webgl/, /entity-matrices/, /gl-matrix/],
  ...[/inspector/, /recording\//, /saves/, /save-state/, /guarded-storage/, /sniff/, /fflate/, /fzstd/],
  ...[/tween/, /arcade/, /particle/, /tile/, /mixing/, /howler/],
  // The draw list needs the flags in this one file, with or without cameras.
  /^(?!.*engine\/drawing\/camera-passes).*camera/,
];

test('a game that imports only sprites starts without the flattener, text, the inspector, tweens, cameras, WebGL, the mixer or howler', async () => {
  const { metafile } = await build({
    stdin: { contents: `export { createGame, Sprite, Transform } from './dist/esm/index.js'`, resolveDir: fromRoot() },
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: 'unwritten',
    metafile: true,
    write: false,
  });
  const inputsOf = (path) => {
    const { inputs, imports } = metafile.outputs[path];
    const staticImports = imports.filter(({ kind }) => kind === 'import-statement');
    return [
      ...Object.keys(inputs).filter((input) => inputs[input].bytesInOutput > 0),
      ...staticImports.flatMap((chunk) => inputsOf(chunk.path)),
    ];
  };
  const inputs = inputsOf('unwritten/stdin.js');
  expect(inputs).toContain('dist/esm/renderers/canvas2d/compositor.js');
  for (const pattern of OPTIONAL_CODE) {
    // A pattern that matches no file of the package would check nothing, for example after a rename.
    expect(Object.keys(metafile.inputs)).toContainEqual(expect.stringMatching(pattern));
    expect(inputs.filter((input) => pattern.test(input))).toEqual([]);
  }
});

test('the script-tag build draws a game, on WebGL too', async () => {
  const page = await site.open();
  await page.addScriptTag({ path: fromRoot('dist/kinora.js') });
  const result = await page.evaluate(async () => {
    const setup = (world, { red }) => world.spawn(Kinora.Transform(), Kinora.Sprite({ texture: red }));
    const game = await Kinora.createGame({
      scene: Kinora.defineScene({ assets: { red: 'red.png' }, setup }),
      renderer: 'webgl',
    });
    return [game.stats.renderer, pixelAt(1, 1, game.canvas)];
  });
  expect(result).toEqual(['webgl', [255, 0, 0, 255]]);
});

test('the lockfile names no registry', () => {
  expect(read('package-lock.json')).not.toContain('"resolved"');
});
