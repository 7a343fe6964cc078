import { ease, Mask, path, radialGradient, Shape, Sprite, Text, Transform, tween } from 'kinora';
import { Rows } from '../components.js';
import { menu, slider, toggle } from '../controls.js';
import { defineDemo } from '../demo.js';

export const mask = defineDemo({
  title: 'Mask',
  summary: 'Any shape, sprite or text can clip its parent, by its geometry or by its opacity.',
  controls: {
    by: menu('shape', 'alpha'),
    invert: toggle(false),
    radius: slider(280, 40, 400),
    points: slider(12, 3, 16),
    animate: toggle(true),
  },
  show(world, { valley, assets }, values) {
    const fade = radialGradient(0, 0, values.radius, ['white', 'white', 'transparent']);
    const star = path()
      .star(0, 0, values.radius, values.points, 0.75 * values.radius)
      .fill(fade);
    const stencil = world.spawn(Transform({ x: 400, y: 300 }), Shape({ path: star }));
    world.add(stencil, Mask({ by: values.by, invert: values.invert }));
    world.setParent(stencil, valley);
    // A dark copy of the valley shows through where the mask hides it.
    world.spawn(Transform({ x: 400, y: 300, z: -1 }), Sprite({ texture: assets.valley, tint: '#445' }));
  },
  animate(world) {
    tween(world, world.query(Mask)[0], Transform, { loop: true }).to({ rotation: 2 * Math.PI }, 30);
  },
});

export const scrollView = defineDemo({
  title: 'Scroll view',
  summary:
    'A mask that is one upright rectangle becomes a clip. It needs no offscreen image, and hidden rows are not drawn.',
  controls: {
    scroll: slider(20, 0, 900),
    width: slider(300, 100, 300),
    height: slider(400, 60, 480),
    animate: toggle(true),
  },
  show(world, { assets }, values) {
    const frame = path().rect(0, 0, values.width, values.height).fill('#090a24cc');
    const view = world.spawn(Transform({ x: 470, y: 60 }), Shape({ path: frame }));
    world.setParent(world.spawn(Shape({ path: frame }), Mask()), view);

    const rows = world.spawn(Transform({ y: -values.scroll }), Rows());
    world.setParent(rows, view);
    for (let index = 0; index < 40; index++) {
      const icon = Sprite({ texture: assets.lantern, anchorX: 1 });
      const label = Text({
        text: `Sky lantern ${index + 1}`,
        font: '22px sans-serif',
        color: 'white',
        baseline: 'middle',
      });
      world.setParent(world.spawn(Transform({ x: 72, y: 30 + 52 * index }), icon, label), rows);
    }
  },
  animate(world) {
    tween(world, world.query(Rows)[0], Transform, { loop: true, yoyo: true }).by({ y: -600 }, 5, ease.sineInOut);
  },
});
