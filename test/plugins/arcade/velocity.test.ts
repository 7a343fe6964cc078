import { Body, defineScene, Transform, Velocity } from 'kinora';
import { expect, test } from 'vitest';
import { near, startBodies } from '../../support/bodies.js';

test.each([
  ['no body', []],
  ['a dynamic body', [Body()]],
  ['a kinematic body', [Body({ type: 'kinematic' })]],
  ['a sensor', [Body({ sensor: true })]],
])('gravity is added before each move of %s', async (_, body) => {
  const { game, world, positionOf, velocityOf } = await startBodies();
  const entity = world.spawn(Transform(), Velocity({ x: 120, gravityY: 3600 }), ...body);
  game.step(10);
  expect([positionOf(entity), velocityOf(entity)]).toEqual([near(20, 55), near(120, 600)]);
});

test.each([30, 60, 144])('drag removes the same fraction in a second at %d steps per second', async (stepRate) => {
  const { game, world, velocityOf } = await startBodies({ stepRate });
  const [slowed, free] = [2, 0].map((drag) => world.spawn(Transform(), Velocity({ x: 100, y: -50, drag })));
  game.step(stepRate);
  expect([velocityOf(slowed), velocityOf(free)]).toEqual([near(100 * Math.exp(-2), -50 * Math.exp(-2)), [100, -50]]);
});

test('maxSpeed keeps the direction', async () => {
  const { game, world, velocityOf } = await startBodies();
  const entity = world.spawn(Transform(), Velocity({ x: 300, y: -400, maxSpeed: 100 }));
  game.step();
  expect(velocityOf(entity)).toEqual(near(60, -80));
});

test('a static body stays in place, and so does everything in a paused scene', async () => {
  const { game, world, mover, positionOf } = await startBodies();
  const fixed = mover(0, 0, { type: 'static' }, { x: 60 });
  const others = [mover(0, 50, {}, { x: 60 }), world.spawn(Transform(), Velocity({ x: 60 }))];
  world.scenes.push(defineScene({}));
  game.step(10);
  const held = others.map(positionOf);
  game.step(10);
  expect([positionOf(fixed), others.map(positionOf)]).toEqual([[0, 0], held]);
});

test('bad values are refused by name', () => {
  expect(() => Velocity({ x: Number.NaN })).toThrow('Velocity.x is NaN, but it must be a finite number');
  expect(() => Velocity({ drag: -1 })).toThrow('Velocity.drag is -1');
  expect(() => Body({ width: 0 })).toThrow('Body.width is 0, but it must be a finite number above 0');
  expect(() => Body({ mass: Infinity })).toThrow('Body.mass is Infinity');
  expect(() => Body({ type: 'moving' })).toThrow('one of "dynamic", "kinematic", "static"');
});

test.each([
  [Velocity, 'x'],
  [Transform, 'y'],
  [Body, 'width'],
])('a NaN that is written straight into a column is an error that names it', async (component, field) => {
  const { game, world, mover } = await startBodies();
  const body = mover(0, 0);
  world.columns(component)[field][body] = Number.NaN;
  expect(() => game.step()).toThrow(`entity ${body} cannot be placed: its ${component.name}.${field} is NaN`);
});
