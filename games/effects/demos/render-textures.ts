import {
  Camera,
  clearTexture,
  createRenderTexture,
  drawToTexture,
  every,
  on,
  path,
  RenderToTexture,
  radialGradient,
  ScreenFixed,
  Shape,
  Sprite,
  sin,
  Transform,
} from 'kinora';
import { slider, swatch } from '../controls.js';
import { defineDemo } from '../demo.js';

export const cameraTexture = defineDemo({
  title: 'Camera to texture',
  summary: 'A second camera draws into a texture, which any sprite or mesh can show.',
  controls: { zoom: slider(0.8, 0.6, 4), density: slider(1.5, 0.1, 2), rotation: slider(-0.12, -1, 1) },
  show(world, { balloon }, values) {
    const texture = createRenderTexture(world, { width: 240, height: 240, density: values.density });
    world.spawn(Camera({ follow: balloon, zoom: values.zoom }), RenderToTexture({ texture }));

    const card = Shape({ path: path().rect(-132, -132, 264, 296, 6).fill('ivory') });
    world.spawn(Transform({ x: 165, y: 175, rotation: values.rotation }), card, Sprite({ texture }), ScreenFixed());
  },
});

export const paintedTexture = defineDemo({
  title: 'Draw to texture',
  summary: 'A texture keeps what is drawn into it: decals, paint or fog of war. Wipe the mist away with your pointer.',
  controls: { color: swatch('#7d78b8'), radius: slider(70, 10, 160) },
  show(world, _scenery, values) {
    const mist = createRenderTexture(world, { width: 800, height: 600, density: 0.5, background: values.color });
    world.spawn(Transform({ x: 400, y: 300, alpha: 0.9 }), Sprite({ texture: mist }));

    const soft = radialGradient(0, 0, values.radius, ['white', 'transparent']);
    const brush = world.spawn(
      Transform({ visible: false }),
      Shape({ path: path().circle(0, 0, values.radius).fill(soft) }),
    );
    on(world, 0, 'pointermove', (world, { x, y }) => drawToTexture(world, mist, brush, { x, y, blend: 'erase' }));
    every(world, 1 / 60, (world) => {
      const [x, y] = [400 + 300 * sin(world.tick / 37), 280 + 190 * sin(world.tick / 23)];
      drawToTexture(world, mist, brush, { x, y, blend: 'erase' });
    });
    every(world, 12, (world) => clearTexture(world, mist));
  },
});
