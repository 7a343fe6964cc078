import { expect, test } from 'vitest';
import { describePackage } from '../../scripts/released/describe-package.mjs';
import { kinora } from '../cli/command-line.js';
import { fromRoot } from '../support/files.js';
import { frozen, parseFrozen } from './frozen.js';

const released = parseFrozen('runtime.json');
const current = await describePackage(fromRoot());

test.each([
  ['every entry point, with every export', 'exports'],
  ['the executable', 'bin'],
  ['every member of the script-tag globals', 'globals'],
  ["every component's name, and its fields' column types and defaults", 'components'],
])('the built package keeps %s', (_, part) => {
  expect(Object.keys(released[part])).not.toEqual([]);
  expect(current[part]).toMatchObject(released[part]);
});

test('the released fields of each component keep their order', () => {
  for (const [name, { fields }] of Object.entries(released.components)) {
    const kept = Object.keys(current.components[name].fields).filter((field) => field in fields);
    expect(kept, name).toEqual(Object.keys(fields));
  }
});

// With --help a command parses its flags and does nothing else.
test.each(Object.entries(parseFrozen('commands.json')))('"kinora %s" takes its released flags', async (name, flags) => {
  const given = Object.entries(flags).map(([flag, { type }]) => (type === 'string' ? `--${flag}=1` : `--${flag}`));
  for (const help of ['--help', '-h'])
    expect(await kinora(name, ...given, help)).toMatchObject({
      code: 0,
      out: expect.stringContaining(`kinora ${name}`),
    });
  expect((await kinora(name, '--not-a-flag', '--help')).code).toBe(2);
});

test.each(['--help', '-h', 'help', '--version', '-v'])('"kinora %s" works', async (flag) => {
  const out = expect.stringMatching(flag.includes('h') ? /inspect/ : /^\d+\.\d+\.\d+/);
  expect(await kinora(flag)).toMatchObject({ code: 0, out });
});

test.each([
  ['atlas', 'cast.json', 0],
  ['bitmapFont', 'font.fnt', 0],
  ['tileMap', 'dawn.tmx', 0],
  // The exit code for a file that cannot be read as that type is 1. For an unknown type it would be 2.
  ['manifest', 'dot.png', 1],
])('"kinora inspect" takes --type %s', async (type, file, code) => {
  expect((await kinora('inspect', frozen(`games/platformer/assets/${file}`), '--type', type)).code).toBe(code);
});
