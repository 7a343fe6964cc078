import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findMissingExports } from '../../scripts/api/find-missing-exports.mjs';
import { listApi } from '../../scripts/api/list-api.mjs';
import { readApi } from '../../scripts/api/read-api.mjs';
import { folderWith } from '../support/files.js';

const readSample = (files) => readApi({ sample: join(folderWith(files), 'index.d.ts') });

test('an unexported type is reported wherever a public signature mentions it', () => {
  const api = readSample({
    'index.d.ts': `
      import type { Imported as Renamed } from './private.js';
      interface Parameter { nested: Nested }
      interface Nested {}
      type Result = 1 | 2;
      interface Constraint {}
      interface Argument {}
      interface Element {}
      interface Base { inherited: Inherited }
      interface Inherited {}
      declare const VALUES: readonly ['a'];
      export function run<T extends Constraint>(parameter: Parameter, value: T, ...rest: Element[]): Promise<Result>;
      export interface Options extends Base, Array<Argument> {
        renamed: Renamed;
        inline: import('./private.js').Inline;
        value: (typeof VALUES)[number];
      }
      export {};`,
    'private.d.ts': 'export interface Imported {} export interface Inline {} export interface Unused {}',
  });
  expect(findMissingExports(api).join(' ')).toBe(
    'Argument Constraint Element Imported Inherited Inline Nested Parameter Result VALUES',
  );
});

test('a declaration that a program can use without naming it is listed, but not reported', () => {
  const api = readSample({
    'index.d.ts': `
      interface Base {}
      declare class Wrapped { clone(): Wrapped }
      type Tuple = [x: number, y: number];
      declare const Data: { secret: 1 };
      export type WithoutFields<Type, Names extends string> = Omit<Type, Names>;
      export const Component: WithoutFields<typeof Data, 'secret'>;
      export const Wrapper: typeof Wrapped;
      export interface Derived extends Base { move(...position: Tuple): Date }
      export {};`,
  });
  expect([...api.unexported.keys()].map(({ name }) => name).sort()).toEqual(['Base', 'Data', 'Tuple', 'Wrapped']);
  expect(findMissingExports(api)).toEqual([]);
});

test('the members that declaration merging adds to an interface are listed and checked', () => {
  const api = readSample({
    'index.d.ts': `export type { ByType } from './types.js'; import './wind.js';`,
    'types.d.ts': 'export interface ByType { text: string }',
    'wind.d.ts': `export interface Wind {} declare module './types.js' { interface ByType { wind: Wind } }`,
  });
  expect(listApi(api)).toMatch(/text: string;[\s\S]*wind: Wind;[\s\S]*not exported\s+interface Wind/);
  expect(findMissingExports(api)).toEqual(['Wind']);
});
