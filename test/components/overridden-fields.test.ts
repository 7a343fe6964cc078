// The manual says which field wins where two of them overlap. These tests hold it to that.
import { Button, Camera, Matrix, Parallax, ScreenFixed, Sprite, Text, Transform, viewOf } from 'kinora';
import { expect, test } from 'vitest';
import { start, startDrawn } from '../support/headless.js';

test('shakeDecay is reset while shake is 0, so a later shake does not decay', async () => {
  const { game, world } = await start();
  const camera = world.spawn(Camera({ shakeDecay: 20 }));
  game.step();
  world.set(camera, Camera, { shake: 8 });
  game.step(10);
  expect(world.get(camera, Camera)).toMatchObject({ shake: 8, shakeDecay: 0 });
});

test('a camera takes its position from its Transform, not from its own Matrix', async () => {
  const { world } = await start();
  const camera = world.spawn(Transform({ x: 400, y: 300 }), Matrix({ x: 1000 }), Camera());
  expect(viewOf(world, camera)).toEqual({ x: 0, y: 0, width: 800, height: 600 });
});

test('Parallax has no effect on a ScreenFixed entity', async () => {
  const { world, image, render, middles } = await startDrawn();
  world.spawn(Transform({ x: 5000, y: 5000 }), Camera());
  world.spawn(Transform({ x: 50, y: 60 }), Sprite({ texture: image }), ScreenFixed(), Parallax({ x: 0.5 }));
  render();
  expect(middles()).toEqual([[50, 60]]);
});

test("a Button's look overwrites its text colour when the look changes, and not in between", async () => {
  const { game, world } = await start();
  const looks = { up: 0x00ff00, disabled: 0x808080 };
  const button = world.spawn(Transform(), Text({ text: 'Play', color: 0xff0000 }), Button({ looks }));
  const colorAfterStep = () => {
    game.step();
    return world.get(button, Text).color;
  };
  expect(colorAfterStep()).toBe(0x00ff00);
  world.set(button, Text, { color: 0x0000ff });
  expect(colorAfterStep()).toBe(0x0000ff);
  world.set(button, Button, { disabled: true });
  expect(colorAfterStep()).toBe(0x808080);
});
