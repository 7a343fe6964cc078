// The built package under `node --test`, in a project that has only what it installs.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { folderWith, fromRoot } from '../../support/files.js';

const TESTS = `
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Draggable, defineScene, Name, path, Shape, Transform } from 'kinora';
import { openHeadlessGame, withGame } from 'kinora/testing';

const disc = Shape({ path: path().circle(0, 0, 5).fill('red') });
const setup = (world) => world.spawn(Name({ name: 'coin' }), Transform({ x: 10, y: 10 }), disc, Draggable());
const play = (body) => () => withGame(openHeadlessGame({ scene: defineScene({ setup }), width: 40, height: 20 }), body);
const dragsTo = (x) => async (game) => {
  await game.drag('coin', { x: 30, y: 10 }, { steps: 3 });
  assert.equal((await game.get('coin', Transform)).x, x);
};

test('right', play(dragsTo(30)));
test('wrong', play(dragsTo(31)));
test('picture', play((game) => game.screenshot()));
`;

function runTestsWith(...optional) {
  const project = folderWith({ 'coin.test.mjs': TESTS });
  // A copy, since from a link Node would find all of this project's packages.
  for (const part of ['package.json', 'dist/esm'])
    cpSync(fromRoot(part), join(project, 'node_modules/kinora', part), { recursive: true });
  const { dependencies } = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8'));
  for (const name of [...Object.keys(dependencies), ...optional]) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(fromRoot('node_modules', name), link, 'junction');
  }
  const command = ['--test', '--test-reporter=tap', 'coin.test.mjs'];
  const { stdout } = spawnSync(process.execPath, command, { cwd: project, encoding: 'utf8', timeout: 50_000 });
  const [folder] = readdirSync(join(project, 'test-output'));
  const left = (name) => readFileSync(new RegExp(`${name}: (.+\\.(json|png))$`, 'm').exec(stdout)[1]);
  const files = readdirSync(join(project, 'test-output', folder));
  return { stdout, files, left, results: stdout.match(/^(not )?ok \d+ - \w+/gm) };
}

test('a failure under node --test leaves its recording and a real frame, and the report says where', () => {
  const { results, left } = runTestsWith('@napi-rs/canvas');
  expect(results).toEqual(['ok 1 - right', 'not ok 2 - wrong', 'ok 3 - picture']);
  expect(JSON.parse(left('recording')).ticks).toBe(3 + 2);
  const { data, width } = decode(left('screenshot'));
  const redAt = (x, y) => data[4 * (y * width + x)];
  expect([redAt(10, 10), redAt(30, 10)]).toEqual([0, 255]);
});

test('without the canvas package a game plays and saves its recording, and a screenshot says what to install', () => {
  const { results, stdout, files } = runTestsWith();
  expect(results).toEqual(['ok 1 - right', 'not ok 2 - wrong', 'not ok 3 - picture']);
  expect(files).toEqual(['recording.json']);
  expect(stdout).toContain('no screenshot: to draw in Node, run "npm install --save-dev @napi-rs/canvas"');
  expect(stdout.split('not ok 3')[1]).toMatch(/error: \|-\s+to draw in Node, run "npm install/);
});
