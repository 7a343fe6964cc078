import { Sprite, Text, Transform, tween } from 'kinora';
import { Chart } from '../components.js';
import { slider, toggle } from '../controls.js';
import { defineDemo } from '../demo.js';

export const mipmaps = defineDemo({
  title: 'Mipmaps',
  summary: 'A reduced image is drawn from a filtered copy, so it does not shimmer. Pixel art is never filtered.',
  controls: { scale: slider(0.32, 0.05, 0.36), animate: toggle(true) },
  hidesBalloon: true,
  show(world, { assets }, values) {
    // Mipmaps need no setting. The second texture is the same file, loaded with `pixelArt: true`.
    for (const [row, texture] of [assets.chart, assets.unfilteredChart].entries()) {
      const y = 160 + 280 * row;
      const text = row === 0 ? 'Mipmaps' : 'Unfiltered';
      world.spawn(Transform({ x: 30, y: y - 14 }), Text({ text, font: 'bold 24px sans-serif', color: 'white' }));
      for (const [column, x] of [320, 540, 690].entries()) {
        const scale = values.scale / (1 + column);
        world.spawn(Transform({ x, y, scaleX: scale, scaleY: scale }), Sprite({ texture }), Chart());
      }
    }
  },
  animate(world) {
    tween(world, [...world.query(Chart)], Transform, { loop: true }).to({ rotation: 2 * Math.PI }, 60);
  },
});
