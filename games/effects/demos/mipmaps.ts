import { Sprite, Text, Transform, tween } from 'kinora';
import { Chart } from '../components.js';
import { slider, toggle } from '../controls.js';
import { defineDemo } from '../demo.js';

export const mipmaps = defineDemo({
  title: 'Mipmaps',
  summary: 'A reduced image is drawn from a filtered copy, so it does not shimmer. Pixel art is never filtered.',
  controls: { scale: slider(0.25, 0.04, 0.45), animate: toggle(true) },
  hidesBalloon: true,
  show(world, { assets }, values) {
    // Mipmaps need no setting. The second texture is the same file, loaded with `pixelArt: true`.
    for (const [index, texture] of [assets.chart, assets.unfilteredChart].entries()) {
      const x = 210 + 380 * index;
      world.spawn(Transform({ x, y: 300, scaleX: values.scale, scaleY: values.scale }), Sprite({ texture }), Chart());
      const text = index === 0 ? 'Mipmaps' : 'Unfiltered';
      world.spawn(
        Transform({ x, y: 490 }),
        Text({ text, font: 'bold 24px sans-serif', color: 'white', align: 'center' }),
      );
    }
  },
  animate(world) {
    tween(world, [...world.query(Chart)], Transform, { loop: true }).to({ rotation: 2 * Math.PI }, 60);
  },
});
