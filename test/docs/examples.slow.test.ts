import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { launchBrowser, serveFolder } from 'kinora/testing';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readApi } from '../../scripts/api/read-api.mjs';
import { fromRoot } from '../support/files.js';
import { FILES } from './example-files.js';
import { BLOCKS, moduleOf } from './examples.js';

// Inside the package, so that `kinora` means its own built entry points, as it does for a user.
const folder = fromRoot('test-output/examples');
const OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  types: ['node'],
};
const examples = BLOCKS.filter(({ language }) => language === 'ts').map((block) => ({
  ...block,
  name: block.place.replace(/\W/g, '-'),
}));
let browser;
let server;

function propNames() {
  const file = fromRoot('test/docs/props.ts');
  const program = ts.createProgram([file], OPTIONS);
  const checker = program.getTypeChecker();
  const create = program.getSourceFile(file).statements.find(({ name }) => name?.text === 'createProps');
  const result = checker.getAwaitedType(checker.getSignatureFromDeclaration(create).getReturnType());
  return result.getProperties().map(({ name }) => name);
}

beforeAll(async () => {
  const exported = new Map(
    readApi()
      .exported.toReversed()
      .map((one) => [one.name, one]),
  );
  const props = propNames();
  for (const example of examples) Object.assign(example, moduleOf(example.code, exported, props));
  const sources = Object.fromEntries(examples.map(({ name, text }) => [`${name}.ts`, text]));
  rmSync(folder, { recursive: true, force: true });
  for (const [name, contents] of Object.entries({
    ...FILES,
    ...sources,
    'index.html': '<link rel="icon" href="data:,">',
  })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  const bundle = (inNode, more) => {
    const entryPoints = examples.filter((one) => one.inNode === inNode).map(({ name }) => join(folder, `${name}.ts`));
    return build({
      entryPoints,
      outdir: folder,
      bundle: true,
      splitting: true,
      format: 'esm',
      tsconfigRaw: {},
      ...more,
    });
  };
  await Promise.all([bundle(false), bundle(true, { platform: 'node', packages: 'external' })]);
  [browser, server] = await Promise.all([launchBrowser(), serveFolder(folder)]);
});
afterAll(() => Promise.all([browser?.close(), server?.close()]));

test('the examples compile against the published types', () => {
  const files = readdirSync(folder).filter((file) => file.endsWith('.ts'));
  const faults = ts.getPreEmitDiagnostics(
    ts.createProgram(
      files.map((file) => join(folder, file)),
      OPTIONS,
    ),
  );
  expect(
    faults.map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`),
  ).toEqual([]);
  expect(files.length).toBeGreaterThan(30);
});

test('no block is in a language that nothing checks, and the JSON is JSON', () => {
  expect(BLOCKS.filter(({ language }) => !['ts', 'json', 'sh', ''].includes(language))).toEqual([]);
  for (const { code } of BLOCKS.filter(({ language }) => language === 'json'))
    expect(JSON.parse(code)).toBeTypeOf('object');
});

describe('each example runs with no error or warning', () => {
  let page;
  const errors = [];
  beforeAll(async () => {
    page = await browser.newPage();
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (entry) => ['error', 'warn'].includes(entry.type()) && errors.push(entry.text()));
    await page.goto(server.url);
  });

  test.each(examples.map((example) => [example.place, example]))('%s', async (_, { name, inNode }) => {
    const script = `import('./${name}.js').then((module) => module.default())`;
    if (inNode) errors.push((await promisify(execFile)(process.execPath, ['-e', script], { cwd: folder })).stderr);
    else await page.evaluate(script);
    expect(errors.splice(0).filter(Boolean)).toEqual([]);
  });
});
