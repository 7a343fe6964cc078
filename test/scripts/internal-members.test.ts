import { expect, test } from 'vitest';
import { checkInternalMembers } from '../../scripts/check/internal-members.mjs';
import { folderWith } from '../support/files.js';

const PRELUDE = `import * as core from '../../core.js'; import { rain } from '../rain/index.js';
  import { own } from './own.js'; declare const thing: core.Thing;`;

const REFUSED = [
  ['thing.secret', 'secret'],
  [`thing['secret']`, 'secret'],
  ['thing.hide()', 'hide'],
  ['const { secret } = thing', 'secret'],
  ['const { secret: renamed } = thing', 'secret'],
  [`type Secret = core.Thing['secret']`, 'secret'],
  ['(thing as Readonly<core.Thing> | undefined)?.secret', 'secret'],
  ['new core.Thing()', 'a constructor'],
  ['class Derived extends core.Thing { constructor() { super(); } }', 'a constructor'],
  ['class Derived extends core.Thing { override hide() {} }', 'hide'],
  ['core.run({ hidden: true })', 'hidden'],
  ['const hidden = true; core.run({ hidden })', 'hidden'],
  ['core.overloaded(1)', 'overloaded'],
  [`import { HIDDEN } from '../../core.js'`, 'HIDDEN'],
  ['rain.drops', 'drops'],
];
const ALLOWED = ['thing.open', 'core.run({ shown: true })', 'core.overloaded()', 'own.gusts', '({ secret: 1 }).secret'];

const CASES = [...REFUSED.map(([code]) => code), ...ALLOWED];
const fileFor = (code) => `plugins/wind/case-${CASES.indexOf(code)}.ts`;
const files = {
  'core.ts': `
    export class Thing {
      open = 1;
      /** @internal */
      secret = 2;
      /** @internal */
      constructor() {}
      /** @internal Has a description. */
      hide() {}
    }
    export interface Options {
      shown?: boolean;
      /** @internal */
      hidden?: boolean;
    }
    export function run(options?: Options) {}
    export function overloaded(): void;
    /** @internal */
    export function overloaded(value: number): void;
    export function overloaded() {}
    /** @internal */
    export const HIDDEN = 1;`,
  'plugins/core/a.ts': `import { Thing } from '../../core.js'; new Thing().secret;`,
  'plugins/rain/index.ts': 'export declare const rain: {\n/** @internal */\ndrops: number };',
  'plugins/wind/own.ts': 'export declare const own: {\n/** @internal */\ngusts: number };',
  ...Object.fromEntries(CASES.map((code) => [fileFor(code), `${PRELUDE}\n${code};`])),
};

test("an optional plugin may use its own internal members, but not the core's or another plugin's", () => {
  const problems = checkInternalMembers(folderWith(files), Object.keys(files));
  const expected = REFUSED.map(([code, name]) => `${fileFor(code)}:3: uses ${name}`);
  expect(problems.map((problem) => problem.split(', which is @internal')[0])).toEqual(expected);
});
