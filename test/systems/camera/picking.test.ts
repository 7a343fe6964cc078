import { Camera, CameraLayers, Draggable, entitiesAt, entityAt, on, Parallax, ScreenFixed, Transform } from 'kinora';
import { expect, test } from 'vitest';
import { startStage } from '../../support/stage.js';

test('a click finds what a zoomed and rotated camera shows, and reports its position in each space', async () => {
  const { world, square, click } = await startStage();
  const chest = square('chest', { x: 1010, y: 500 });
  world.spawn(Transform({ x: 1000, y: 500, rotation: Math.PI / 2 }), Camera({ zoom: 2 }));
  const places = [];
  on(world, chest, 'click', (_, { x, y, worldX, worldY, localX, localY }) =>
    places.push([x, y, worldX, worldY, localX, localY].map(Math.round)),
  );
  click(430, 310);
  click(410, 274);
  expect(places).toEqual([[410, 274, 1013, 505, 3, 5]]);
});

test('the screen-fixed foreground is hit first, then the world with its parallax, then the background', async () => {
  const { world, square, nameOf } = await startStage();
  square('sky', { x: 400, y: 300, z: -1 }, 0, ScreenFixed());
  square('score', { x: 400, y: 300 }, 0, ScreenFixed());
  square('hill', {}, square('hills', { x: 1000 }, 0, Parallax({ x: 0.5 })));
  square('hero', { x: 2000 });
  square('elsewhere', { x: 400, y: 300 });
  square('unseen', { x: 2000 }, 0, CameraLayers({ bits: 2 }));
  const camera = world.spawn(Transform({ x: 2000 }), Camera({ sees: 1 }));
  expect(entitiesAt(world, 405, 305).map(nameOf)).toEqual(['score', 'hero', 'hill', 'hills', 'sky']);
  world.set(camera, Camera, { background: 'navy' });
  expect(entitiesAt(world, 405, 305).map(nameOf)).not.toContain('sky');
});

test('each viewport is picked through its own camera, and nothing past its edge', async () => {
  const { world, square, nameOf } = await startStage();
  square('near', { x: 190 });
  square('far', { x: 9000 });
  world.spawn(Camera({ viewWidth: 0.5 }));
  world.spawn(Transform({ x: 9000 }), Camera({ viewX: 0.5, viewWidth: 0.5 }));
  expect([395, 405, 605].map((x) => nameOf(entityAt(world, x, 305)))).toEqual(['near', 'stage', 'far']);
});

test('when the camera moves under a stationary pointer, pointerout fires by the next step', async () => {
  const { game, world, square, note, heard, point } = await startStage();
  note(square('chest'), 'pointerover pointerout');
  const camera = world.spawn(Camera());
  point(405, 305);
  world.set(camera, Transform, { x: 100 });
  game.step();
  expect(heard()).toEqual(['pointerover chest', 'pointerout chest']);
});

test('what is dragged stays under the pointer, through zoom and parallax and while the camera moves', async () => {
  const { game, world, square, point, down } = await startStage();
  const card = square('card', { x: 50 }, 0, Draggable(), Parallax({ x: 0.5 }));
  const camera = world.spawn(Transform({ x: 100 }), Camera({ zoom: 2 }));
  point(410, 310);
  down();
  point(450, 330);
  expect(world.get(card, Transform)).toMatchObject({ x: 70, y: 10 });
  world.set(camera, Transform, { x: 300 });
  game.step();
  expect(world.get(card, Transform)).toMatchObject({ x: 170, y: 10 });
});
