import {
  Button,
  clone,
  Draggable,
  defineScene,
  Matrix,
  NineSlice,
  on,
  path,
  Shape,
  Sprite,
  Text,
  Transform,
} from 'kinora';
import { expect, test } from 'vitest';
import { startStage } from '../../support/stage.js';

const PRESSES = 'pointerdown pointerup release click dblclick pointercancel';
const HOVERS = 'pointerover pointerout pointerenter pointerleave';
const DRAGS = 'dragstart drag dragend';

test("a click comes inside a step, before the scene's systems, with its position", async () => {
  const order = [];
  const { game, world, square } = await startStage({ systems: [() => order.push('system')] });
  const one = square('one', { x: 100, scaleX: 2 });
  on(world, one, 'click', (_, { x, y, localX, localY, button }) => order.push([x, y, localX, localY, button]));
  game.input.point(110, 7);
  game.input.press('Pointer');
  expect(order).toEqual([]);
  game.step();
  expect(order).toEqual([[110, 7, 5, 7, 'Pointer'], 'system']);
});

test('a second click soon after and close by is a double click, and a third is not', async () => {
  const { game, square, note, heard, click } = await startStage();
  note(square('one', { scaleX: 5 }), 'dblclick');
  const doubles = (x, wait) => {
    game.step(wait);
    click(x, 5);
    return heard().length;
  };
  expect([doubles(5, 0), doubles(6, 20), doubles(6, 0), doubles(6, 30), doubles(90, 0)]).toEqual([0, 1, 0, 0, 0]);
});

test('a press that ends elsewhere is a release, and a click on the common ancestor', async () => {
  const { square, note, heard, point, down, up } = await startStage();
  const parent = square('parent', { y: 50 });
  square('left', { y: -50 }, parent);
  square('right', { x: 30, y: -50 }, parent);
  note(parent, PRESSES);
  point(5, 5);
  down();
  point(35, 5);
  up();
  expect(heard()).toEqual(['pointerdown left', 'pointerup right', 'release left', 'click parent']);
});

test('only the main button clicks', async () => {
  const { game, square, note, heard, point } = await startStage();
  note(square('one'), PRESSES);
  point(5, 5);
  game.input.press('PointerRight');
  game.step();
  expect(heard()).toEqual(['pointerdown one', 'pointerup one']);
});

test('over and out bubble, and enter and leave do not', async () => {
  const { square, note, heard, point, send } = await startStage();
  const parent = square('parent');
  square('child', { x: 30 }, parent);
  note(parent, HOVERS);
  point(35, 5);
  expect(heard()).toEqual(['pointerover child', 'pointerenter parent']);
  point(5, 5);
  expect(heard()).toEqual(['pointerout child', 'pointerover parent']);
  send({ type: 'leave' });
  expect(heard()).toEqual(['pointerout parent', 'pointerleave parent']);
});

test.each([
  ['moves', { x: 50 }],
  ['hides', { visible: false }],
])('when an entity %s under a stationary pointer, pointerout fires by the next step', async (_, change) => {
  const { game, world, square, note, heard, point } = await startStage();
  const one = square('one');
  note(one, 'pointerout');
  point(5, 5);
  world.set(one, Transform, change);
  game.step();
  expect(heard()).toEqual(['pointerout one']);
  game.step(5);
  expect(heard()).toEqual([]);
});

test('the stage receives every press, move and wheel event, and the pointer entering and leaving', async () => {
  const { square, note, heard, click, send } = await startStage();
  square('plain');
  note(0, 'click wheel pointermove pointerenter pointerleave');
  click(5, 5);
  click(300, 5);
  send({ type: 'wheel', deltaX: 0, deltaY: 3 });
  send({ type: 'leave' });
  expect(heard()).toEqual([
    'pointerenter stage',
    'pointermove plain',
    'click plain',
    'pointermove stage',
    'click stage',
    'wheel stage',
    'pointerleave stage',
  ]);
});

test('a graphic with no listener does not block the pointer, and a pushed scene does', async () => {
  const { game, world, square, note, heard, click } = await startStage();
  note(square('below'), 'click');
  square('decoration');
  click(5, 5);
  world.scenes.push(defineScene({}));
  game.step();
  click(5, 5);
  expect(heard()).toEqual(['click below']);
});

test('a drag stays with what was pressed, wherever it goes, and is no click', async () => {
  const { world, square, note, heard, point, down, up } = await startStage();
  const [one, moves] = [square('one'), []];
  note(one, `${DRAGS} click`);
  on(world, one, 'drag', (_, { deltaX }) => moves.push(deltaX));
  point(5, 5);
  down();
  for (const x of [7, 500, 6]) point(x, 5);
  up();
  expect([heard(), moves]).toEqual([
    ['dragstart one', 'drag one', 'drag one', 'dragend one'],
    [495, -494],
  ]);
});

test('a cancelled touch ends its drag with no click, and the next tap works', async () => {
  const { world, square, note, heard, point, down, up, send, click } = await startStage();
  const one = square('one', {}, 0, Draggable());
  note(one, 'dragend click pointercancel pointerup');
  point(5, 5);
  down();
  point(15, 5);
  send({ type: 'cancel' });
  up();
  expect([heard(), world.get(one, Draggable).held]).toEqual([['pointercancel one', 'dragend one'], false]);
  click(15, 5);
  expect(heard()).toEqual(['pointerup one', 'click one']);
});

test('a Draggable keeps its offset from the pointer in a scaled parent, comes to the front, and records where it started', async () => {
  const { world, square, point, down } = await startStage();
  const parent = square('parent', { x: 100, y: 100, scaleX: 2, scaleY: 2 });
  const [held, other] = [square('held', { x: 30 }, parent, Draggable()), square('other', { y: 50 }, parent)];
  point(170, 110);
  down();
  point(190, 150);
  expect(world.get(held, Transform)).toMatchObject({ x: 40, y: 20 });
  expect([world.children(parent), world.get(held, Draggable)]).toMatchObject([
    [other, held],
    { held: true, startX: 30, startY: 0 },
  ]);
});

test.each([
  ['an axis', { axis: 'y' }, undefined, { x: 0, y: 40 }],
  ['being disabled', { disabled: true }, undefined, { x: 0, y: 0 }],
  ['a prevented press', {}, 'pointerdown', { x: 0, y: 0 }],
  ['a prevented start', {}, 'dragstart', { x: 0, y: 0 }],
  ['a prevented move', {}, 'drag', { x: 0, y: 0 }],
])('a Draggable is restricted by %s', async (_, values, prevented, place) => {
  const { world, square, point, down } = await startStage();
  const one = square('one', {}, 0, Draggable(values));
  if (prevented) on(world, one, prevented, (__, event) => event.preventDefault());
  point(5, 5);
  down();
  point(35, 45);
  expect(world.get(one, Transform)).toMatchObject(place);
});

test('two fingers drag two things at once, and a third cannot take one over', async () => {
  const { world, square, point, down } = await startStage();
  const both = [square('left', {}, 0, Draggable()), square('right', { x: 100 }, 0, Draggable())];
  for (const [pointer, x] of [5, 105, 10].entries()) {
    point(x, 5, pointer);
    down(pointer);
  }
  for (const [pointer, x] of [5, 105, 10].entries()) point(x, 55 + 100 * pointer, pointer);
  expect(both.map((one) => world.get(one, Transform).y)).toEqual([50, 150]);
});

test('a drag continues from a snapshot, and survives the despawn of the dragged entity', async () => {
  const { world, square, point, down, up } = await startStage();
  const one = square('one', {}, 0, Draggable());
  point(5, 5);
  down();
  point(25, 5);
  const snapshot = world.snapshot();
  world.despawn(one);
  point(35, 5);
  const newcomer = square('newcomer', { y: 300 }, 0, Draggable());
  point(45, 5);
  up();
  expect([newcomer, world.get(newcomer, Transform).x]).toEqual([one, 0]);
  world.restore(snapshot);
  point(65, 5);
  expect(world.get(one, Transform).x).toBe(60);
});

test('a Button applies its looks, is one target, and is clicked for one step', async () => {
  const { game, world, square, note, heard, point, down, up } = await startStage();
  const button = square('button', {}, 0, Button({ looks: { up: 0x111111, over: 0x222222, down: 0x333333 } }));
  square('label', { x: 20 }, button);
  note(button, 'click');
  const after = (action) => {
    action();
    const { state, clicked } = world.get(button, Button);
    return [state, world.get(button, Shape).tint, clicked];
  };
  expect([
    after(() => point(90, 5)),
    after(() => point(25, 5)),
    after(down),
    after(up),
    after(() => game.step()),
  ]).toEqual([
    ['up', 0x111111, false],
    ['over', 0x222222, false],
    ['down', 0x333333, false],
    ['over', 0x222222, true],
    ['over', 0x222222, false],
  ]);
  expect(heard()).toEqual(['click button']);
});

test('a Button made in setup has its look in the first frame, and can be activated', async () => {
  const up = path().circle(0, 0, 9).fill(0);
  const { world, send } = await startStage({ setup: (own) => own.spawn(Transform(), Button({ looks: { up } })) });
  expect(world.get(1, Shape).path).toBe(up);
  send({ type: 'activate', entity: 1 });
  expect(world.get(1, Button).clicked).toBe(true);
});

test('a disabled Button blocks the pointer, and receives no events', async () => {
  const { world, square, note, heard, click, send } = await startStage();
  note(square('below'), 'click');
  const button = square('button', {}, 0, Button({ disabled: true }));
  note(button, 'click pointerdown');
  click(5, 5);
  send({ type: 'activate', entity: button });
  expect([heard(), world.get(button, Button)]).toMatchObject([[], { state: 'disabled', clicked: false }]);
});

test('a scene that is pushed in mid-drag first cancels the drag and the hover, and the release is no click', async () => {
  const { game, world, square, note, heard, point, down, up } = await startStage();
  note(square('one', {}, 0, Draggable()), 'release dragend pointerleave click');
  point(5, 5);
  down();
  point(25, 5);
  world.scenes.push(defineScene({ setup: () => note(0, 'click') }));
  game.step();
  up();
  expect(heard()).toEqual(['release one', 'dragend one', 'pointerleave one']);
});

test("an entity of the top scene is hit although its parent's scene is covered", async () => {
  const { game, world, square, note, heard, click } = await startStage();
  const parent = square('parent');
  world.scenes.push(defineScene({ setup: () => note(square('child', {}, parent), 'click') }));
  game.step();
  click(5, 5);
  expect(heard()).toEqual(['click child']);
});

test('what is dragged stays under the pointer when its parent scrolls or changes, and its clone is not held', async () => {
  const { game, world, square, point, down } = await startStage();
  const parent = world.spawn(Transform({ scaleX: 0.5 }));
  const one = square('one', {}, parent, Draggable(), Matrix());
  point(5, 5);
  down();
  point(55, 5);
  const xAfter = (change) => {
    change();
    game.step();
    return world.get(one, Matrix).x;
  };
  const copy = clone(world, one);
  expect([xAfter(() => world.set(parent, Transform, { x: -100 })), xAfter(() => world.setParent(one, 0))]).toEqual([
    300, 50,
  ]);
  expect([one, copy].map((entity) => world.get(entity, Draggable).held)).toEqual([true, false]);
});

test('a Button inside another is a target of its own', async () => {
  const { world, square, click } = await startStage();
  const card = square('card', {}, 0, Button());
  const close = square('close', { x: 10 }, card, Button());
  click(15, 5);
  expect([card, close].map((button) => world.get(button, Button).clicked)).toEqual([false, true]);
});

test('looks apply to a text and a nine-slice, and a tint is removed again', async () => {
  const { world, image, point } = await startStage();
  const words = world.spawn(Transform(), Text({ text: 'Play' }), Button({ looks: { up: 'white', over: 'red' } }));
  const panel = world.spawn(Transform({ x: 300 }), NineSlice(), Button({ looks: { up: image, over: 'red' } }));
  const colorsAt = (x) => point(x, 5) ?? [world.get(words, Text).color, world.get(panel, NineSlice).tint];
  expect([5, 300, 600].map(colorsAt)).toEqual([
    [0xff0000, 0xffffff],
    [0xffffff, 0xff0000],
    [0xffffff, 0xffffff],
  ]);
  expect([world.get(panel, NineSlice).texture, world.has(panel, Sprite)]).toEqual([image, false]);
});
