import { expect, test } from 'vitest';
import { createProgram } from './create-program.js';
import { TypeComparer } from './type-comparer.js';

const RELEASED = `
  interface Hidden { depth: number }
  export interface World { readonly tick: number; speed: number; spawn(...values: string[]): number }
  export interface Options { size?: number | string; fit?: 'none' | 'contain'; hidden?: Hidden; list?: readonly number[] }
  export interface Events { start: { readonly at: number }; stop: undefined }
  export interface Box<Value = number> { readonly value: Value }
  export type System = (world: World, dt: number) => void;
  export type Input = { type: 'key'; name: string } | { type: 'wheel'; delta: number };
  export declare class Path { #private; static of(): Path; constructor(size?: number); lineTo(x: number): this }
  export declare const Sprite: Box<{ readonly tint: number; readonly range: [number, number] }>;
  export declare function create(options?: Options): Promise<World>;
  export declare function run(world: World, system: System): Input;
  export declare function on<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): void;
  export declare function random(): number;
  export declare function random(most: number): number[];
`;

/** Each is a name, the text to replace, its replacement, and the loss that must be reported. */
const LOSSES = [
  ['an export', 'export declare function create', 'declare function create', 'create: is not exported as a value'],
  ['an exported type', 'export interface Options', 'interface Options', 'Options: is not exported as a type'],
  [
    'a class that becomes a type',
    'export declare class Path',
    'export type { Path }; declare class Path',
    'Path: is not exported as a value',
  ],
  ['a member', 'readonly tick: number;', '', 'World.tick: is missing'],
  ['an optional member', 'size?: number | string;', '', 'Options.size: is missing'],
  ['a member of a type that is not exported', 'depth: number', 'level?: number', 'Hidden.depth: is missing'],
  ['a static member', 'static of(): Path;', '', 'Path.of: is missing'],
  ['a member that becomes protected', 'lineTo', 'protected lineTo', 'Path.lineTo: is missing'],
  ['a member of a type argument', 'readonly tint: number;', '', 'Sprite.value.tint: is missing'],
  ['an event', '; stop: undefined', '', 'Events.stop: is missing'],
  [
    "a member of an event's payload",
    'readonly at: number',
    'readonly at?: number',
    'Events.start.at: has become optional',
  ],
  ['an option that becomes required', 'size?:', 'size:', 'Options.size: has become required'],
  ['a new required option', 'size?:', 'seed: number; size?:', 'Options.seed: is new and required'],
  ['a narrowed option', 'number | string', 'number', 'Options.size: has lost string'],
  ['a choice', "'none' | 'contain'", "'none' | 'cover'", 'Options.fit: has lost "contain"'],
  [
    'an array that must be mutable',
    'list?: readonly number[]',
    'list?: number[]',
    'Options.list: was readonly number[]',
  ],
  ['a narrowed parameter', 'lineTo(x: number)', 'lineTo(x: 0 | 1)', 'Path.lineTo(x): has lost number'],
  ['a narrowed rest parameter', 'values: string[]', "values: 'a'[]", 'World.spawn(values)[]: was string'],
  ['a parameter', 'constructor(size?: number)', 'constructor()', 'Path(size): is missing'],
  [
    'a parameter that becomes required',
    'options?: Options',
    'options: Options | undefined',
    'create(): needs more arguments',
  ],
  [
    'a new required parameter',
    'lineTo(x: number',
    'lineTo(x: number, y: number',
    'Path.lineTo(): needs more arguments',
  ],
  ["a callback's argument", ', dt: number', '', 'System(dt): is missing'],
  [
    'a callback that must return something',
    'dt: number) => void',
    'dt: number) => boolean',
    'run(system)(): has lost void',
  ],
  ['a result that may be undefined', 'Promise<World>', 'Promise<World | undefined>', 'create()[0]: was World'],
  ['a result that becomes any', 'random(): number', 'random(): any', 'random(): was number, and is any'],
  ['a result that is not chained', '(x: number): this', '(x: number): void', 'Path.lineTo(): was Path, and is void'],
  ['an overload', 'export declare function random(most: number): number[];', '', 'random(most): is missing'],
  ['a variant of a union', " | { type: 'wheel'; delta: number }", '', 'Input.type: was "wheel"'],
  ['a member that becomes readonly', 'speed: number', 'readonly speed: number', 'World.speed: has become readonly'],
  ['a member that takes less', 'speed: number', 'speed: 1', 'World.speed: was number'],
  ['an element of a tuple', '[number, number]', '[number]', 'Sprite.value.range: was [number, number]'],
  ["a type parameter's default", 'Value = number', 'Value', 'Box<Value>: needs a default'],
  ['a narrowed constraint', 'Value = number', 'Value extends {} = number', 'Box<Value>: was unknown'],
];

const GROWTH = [
  ['a new export', 'interface Hidden', 'export interface Hidden'],
  ['a renamed type that is not exported', 'Hidden', 'Secret'],
  [
    'a type that is renamed, and exported by its old name',
    /(export )?(interface )?\bWorld\b/g,
    '$2Universe',
    'export type { Universe as World }',
  ],
  ['an interface that becomes an intersection', /interface Options \{([^;]+);/g, 'type Options = { $1 } & {'],
  [
    'a member that moves to a base',
    'World { readonly tick: number;',
    'World extends Clock {',
    'interface Clock { readonly tick: number }',
  ],
  ['a method that becomes a property', 'lineTo(x: number): this', 'lineTo: (x: number) => this'],
  ['a new member of a type that the engine makes', 'speed: number;', 'speed: number; isActive(): boolean;'],
  ['a new optional option', 'fit?:', 'seed?: number; fit?:'],
  ['a wider option', 'number | string', 'number | string | null'],
  ['a new choice', "'none' |", "'none' | 'cover' |"],
  ['a new event', 'stop: undefined', 'stop: undefined; pause: number'],
  ['a new variant of a union', 'type Input =', "type Input = { type: 'touch' } |"],
  ['a new optional parameter', 'lineTo(x: number', 'lineTo(x: number, y?: number'],
  ['a new argument for a callback', 'dt: number', 'dt: number, tick: number'],
  ['a new overload', 'random(): number;', 'random(seed: string): string; export declare function random(): number;'],
];

const pathOf = (name) => `/virtual/${name.replace(/\W+/g, '-')}.d.ts`;
const virtual = new Map([
  [pathOf('released'), `${RELEASED} export {}`],
  ...LOSSES.map(([name, old, now]) => [pathOf(name), `${RELEASED.replace(old, now)} export {}`]),
  ...GROWTH.map(([name, old, now, more = '']) => [pathOf(name), `${RELEASED.replaceAll(old, now)} ${more}\nexport {}`]),
]);
const program = createProgram([...virtual.keys()], virtual, undefined, { lib: ['lib.es5.d.ts'], skipLibCheck: false });

function lossesIn(name) {
  const [released, changed] = ['released', name].map((one) => program.getSourceFile(pathOf(one)));
  expect(
    [...program.getSyntacticDiagnostics(changed), ...program.getSemanticDiagnostics(changed)].map(
      (error) => error.messageText,
    ),
  ).toEqual([]);
  expect(changed.text).not.toContain(RELEASED);
  const comparer = new TypeComparer(program.getTypeChecker(), (file) => file === released, ['World']);
  return comparer.findLosses([['kinora', released, changed]]);
}

test.each(LOSSES)('the comparer reports %s', (name, _old, _now, loss) => {
  expect(lossesIn(name).join('\n')).toContain(loss);
});

test.each(GROWTH)('the comparer allows %s', (name) => {
  expect(lossesIn(name)).toEqual([]);
});
