import { decode } from 'fast-png';
import { defineScene, Filters, path, Shape, shaderFilter, Transform, tween } from 'kinora';
import { openHeadlessGame, withGame } from 'kinora/testing';
import { expect, test } from 'vitest';
import { start } from '../support/headless.js';

const glsl = 'vec4 shade(vec2 uv) { return image(uv); }';
const uniforms = {
  amount: 1,
  center: [0.5, 0.25],
  glow: 'red',
  steps: { type: 'int', value: 3 },
  weights: { type: 'float[]', value: [1, 2] },
  pattern: null,
};
const create = (options) => () => shaderFilter({ glsl, ...options });
const change = (changes) => () => shaderFilter({ name: 'ripple', glsl, uniforms }).with(changes);
const declaring = (line) => create({ glsl: `${line}\n${glsl}`, uniforms });

test.each([
  [() => shaderFilter({}), 'the option "glsl" is undefined'],
  [create({ fragment: '' }), 'there is no option "fragment"'],
  [create({ padding: -1 }), 'the option "padding" is -1'],
  [create({ glsl: '// shade(uv)\nvoid main() {}' }), 'must define the function "vec4 shade(vec2 uv)"'],
  [create({ uniforms: { amount: Number.NaN } }), 'the uniform "amount" is NaN, but it must be a finite number'],
  [create({ uniforms: { list: [1, 2, 3, 4, 5] } }), "{ type: 'float[]'"],
  [create({ uniforms: { noise: undefined } }), 'the uniform "noise" is undefined'],
  [create({ uniforms: { size: { type: 'double', value: 1 } } }), 'must be one of "float", "int"'],
  [create({ uniforms: { list: { type: 'int[]', value: [] } } }), 'an array that is not empty'],
  [create({ uniforms: { turn: { type: 'mat2', value: [1, 0] } } }), 'an array of length 4'],
  [create({ uniforms: { 'my-name': 1 } }), 'a name that GLSL allows'],
  [create({ uniforms: { time: 1 } }), 'Kinora already declares'],
  [create({ uniforms: { map: null, mapSize: 1 } }), '"mapSize" has a name that Kinora already declares'],
  [
    create({ uniforms: Object.fromEntries([...'abcdefgh'].map((name) => [name, null])) }),
    '8 textures, but the limit is 7',
  ],
  [declaring('uniform float amount, speed;'), 'the uniform "speed", but "uniforms" has no value for it'],
  [declaring('uniform float steps;'), '"steps" as float, but its value has the type int'],
  [declaring('uniform float[3] weights;'), 'as float[3], but its value has the type float[2]'],
  [declaring('uniform sampler2D pattern;'), 'with pattern(uv)'],
  [change({ amout: 1 }), 'shaderFilter "ripple": there is no uniform "amout". The uniforms are amount, center'],
  [change({ steps: 0.5 }), 'the uniform "steps" is 0.5, but it must be a whole number'],
  [change({ weights: new Array(2) }), 'an array of length 2, in which each item is a finite number'],
  [change({ pattern: 'noise.png' }), 'a texture or null'],
  [() => create({ uniforms: { at: [0, 0], atX: 1 } })().toComponent('Twice'), 'two uniforms need the field "atX"'],
])('bad input %# is an error that names its cause', (work, message) => {
  expect(work).toThrow(message);
});

test('a filter is unaffected by its copies, and by changes to the arrays that it was given', () => {
  const center = [1, 2];
  const first = shaderFilter({ glsl, uniforms: { center, glow: 'red', reach: 2 }, padding: ({ reach }) => 3 * reach });
  const second = first.with({ glow: 'blue', reach: 5 });
  center[0] = 9;
  expect([first.uniforms, first.padding]).toEqual([{ center: [1, 2], glow: 0xff0000, reach: 2 }, 6]);
  expect([second.uniforms, second.padding]).toEqual([{ center: [1, 2], glow: 0x0000ff, reach: 5 }, 15]);
});

test("a shader's component has a field for each uniform, which is tweened, hashed and restored", async () => {
  const Ripple = shaderFilter({ glsl, uniforms }).with({ amount: 2 }).toComponent('Ripple');
  const { game, world } = await start({ stepRate: 10 });
  const entity = world.spawn(Transform(), Ripple({ steps: 5 }));
  const initial = { amount: 2, centerX: 0.5, centerY: 0.25, glow: 0xff0000, steps: 5, weights: [1, 2], pattern: null };
  tween(world, entity, Ripple).to({ amount: 4, centerY: 0.75 }, 1);
  const snapshot = world.snapshot();
  game.step(5);
  expect(world.get(entity, Ripple)).toEqual({ ...initial, amount: 3, centerY: 0.5 });
  const hash = world.hash();
  world.set(entity, Ripple, { weights: [1, 3] });
  expect(world.hash()).not.toBe(hash);
  world.restore(snapshot);
  expect(world.get(entity, Ripple)).toEqual(initial);
  game.step(5);
  expect(world.hash()).toBe(hash);
  expect(() => Ripple({ weights: [1] })).toThrow('Ripple.weights is');
});

test('in Node, apply gets game time and sanitised fields, and a shader without it is left out with one warning', async () => {
  const [calls, warnings] = [[], []];
  const apply = (_pixels, _place, values) => calls.push(values);
  const timed = shaderFilter({ glsl: 'vec4 shade(vec2 uv) { return vec4(time); }', uniforms, apply });
  const Timed = timed.toComponent('Timed');
  const plain = shaderFilter({ name: 'plain', glsl });
  const setup = (world) => {
    const square = Shape({ path: path().rect(0, 0, 10, 10).fill('red') });
    const entity = world.spawn(Transform(), square, Timed(), Filters({ list: [plain] }));
    const { amount, centerX, weights } = world.columns(Timed);
    [amount[entity], centerX[entity], weights[entity]] = [Number.NaN, Infinity, 'bad'];
  };
  const options = { scene: defineScene({ setup }), width: 10, height: 10, stepRate: 10 };
  const { data } = await withGame(openHeadlessGame(options), async (game) => {
    await game.evaluate((inner) => void inner.on('warning', (message) => warnings.push(message)));
    await game.screenshot();
    await game.step(5);
    return decode(await game.screenshot());
  });
  expect([...data.subarray(0, 3)]).toEqual([255, 0, 0]);
  expect(calls.at(-1)).toEqual({ ...timed.uniforms, amount: 0, center: [0, 0.25], time: 0.5 });
  expect(warnings).toEqual([expect.stringContaining('"plain" is not applied')]);
});
