import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../support/files.js';
import { kinora } from './command-line.js';

test.each(['new', 'dev', 'build'])('--help lists %s, which has help of its own', async (name) => {
  expect((await kinora('--help')).out).toMatch(new RegExp(`^ +${name} +\\w`, 'm'));
  const help = await kinora(name, '--help');
  expect(help).toEqual({ code: 0, errors: '', out: expect.stringMatching(`^Usage: kinora ${name} `) });
  expect(await kinora('help', name)).toEqual(help);
});

test.each([
  [['new'], 'new needs a folder'],
  [['new', 'my', 'game'], 'Quote a name that has spaces'],
  [['dev', '--port', 'eighty'], '--port is "eighty"'],
  [['dev', '--port', '65536'], 'from 0 to 65535'],
  [['build', '--fast'], '--fast'],
  [['build', '--out'], '--out'],
])('%j is a usage error, reported in one line that points to the help', async (args, reason) => {
  const { code, out, errors } = await kinora(...args);
  expect([code, out]).toEqual([2, '']);
  expect(errors).toMatch(new RegExp(`^kinora: .*See "kinora ${args[0]} --help"$`));
  expect(errors).toContain(reason);
});

test.each(['dev', 'build'])('%s reports a folder that has no game', async (name) => {
  const folder = folderWith();
  const missing = join(folder, 'missing');
  expect(await kinora(name, missing)).toEqual({ code: 1, out: '', errors: `kinora: there is no folder at ${missing}` });
  expect(await kinora(name, folder)).toEqual({
    code: 1,
    out: '',
    errors: expect.stringMatching(/^kinora: there is no index.html in .*"kinora new"$/),
  });
});
