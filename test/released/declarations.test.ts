import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { fromRoot } from '../support/files.js';
import { createProgram } from './create-program.js';
import { frozen, parseFrozen, readFrozen } from './frozen.js';
import { TypeComparer } from './type-comparer.js';

/** A program gets these from the engine and passes them back. It never writes one, so they may gain required members. */
const ENGINE_MADE = `Absent AnyComponent Component ComponentValue EventType Field Gradient Pattern Save Scene Snapshot
  TestGame World`.split(/\s+/);

const [ROOT, FROZEN] = [fromRoot(), frozen()].map((path) => path.replaceAll('\\', '/'));
/** The released declarations are given paths in this folder, which does not exist. */
const RELEASED = `${FROZEN}/package`;

function entryPointsOf(root, exports) {
  const typed = Object.entries(exports).filter(([, { types }]) => types);
  return Object.fromEntries(typed.map(([entry, { types }]) => [posix.join('kinora', entry), posix.join(root, types)]));
}

const released = entryPointsOf(RELEASED, parseFrozen('entry-points.json'));
const current = entryPointsOf(ROOT, JSON.parse(readFileSync(fromRoot('package.json'), 'utf8')).exports);
const sections = readFrozen('declarations.txt').matchAll(/^\/\/ FILE (.+)\n((?:(?!\/\/ FILE ).*\n)*)/gm);
const virtual = new Map([...sections].map(([, path, text]) => [`${RELEASED}/${path}`, text]));
virtual.set(`${RELEASED}/instances.ts`, readFrozen('usage/instances.ts'));

const pairs = [
  ...Object.keys(released).map((entry) => [entry, released[entry], current[entry]]),
  ['usage/instances.ts', `${RELEASED}/instances.ts`, `${FROZEN}/usage/instances.ts`],
];
const programs = ['games/platformer/main.ts', 'scenes/sessions.ts', 'usage/options.ts', 'usage/inference.ts'];
const roots = [...pairs.flatMap(([, ...files]) => files), ...programs.map((path) => `${FROZEN}/${path}`)];
const isReleased = (path) => path.startsWith(`${RELEASED}/`);
const compile = (files) => createProgram(roots, files, (importer) => (isReleased(importer) ? released : current));

function lossesIn(program) {
  const comparer = new TypeComparer(program.getTypeChecker(), ({ fileName }) => isReleased(fileName), ENGINE_MADE);
  return comparer.findLosses(pairs.map(([name, ...files]) => [name, ...files.map(program.getSourceFile)]));
}

const program = compile(virtual);

test('the built declarations keep every released export, member, option and parameter', () => {
  expect(lossesIn(program)).toEqual([]);
});

test('the released game and the other frozen programs type-check against the built declarations', () => {
  const files = program.getSourceFiles().filter((file) => file.fileName.startsWith(FROZEN) && !file.isDeclarationFile);
  expect(files.map(({ fileName }) => fileName)).toContain(`${FROZEN}/games/platformer/systems/run-and-jump.ts`);
  const errors = files.flatMap((file) => program.getSemanticDiagnostics(file));
  expect(ts.formatDiagnostics(errors, ts.createCompilerHost({}))).toBe('');
});

test('losses that are planted in the real declarations are found', () => {
  // Adding something to the baseline has the same effect as removing it from the build.
  const additions = [
    ['interface World {', 'planted(): void;'],
    ['interface RequestOptions {', 'readonly plantedOption?: number;'],
    ['interface Links<Goals, Settings, Subject> {', 'plantedLink(): this;'],
    ['class DisplayObject extends EventDispatcher {', 'static plantedStatic: number;'],
    ['const Velocity: import("../../index.js").Component<{', 'plantedField: never;'],
  ];
  const plant = (text) => additions.reduce((text, [start, member]) => text.replace(start, start + member), text);
  const planted = new Map([...virtual].map(([path, text]) => [path, plant(text)]));
  const losses = lossesIn(compile(planted)).join('\n');
  for (const [, member] of additions) expect(losses).toContain(`.${/planted\w*/.exec(member)}: is missing`);
});
