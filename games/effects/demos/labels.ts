import { Text, Transform } from 'kinora';
import { Rise } from '../components.js';
import { slider, swatch } from '../controls.js';
import { defineDemo } from '../demo.js';
import { scatter } from '../scenery.js';

export const labels = defineDemo({
  title: 'Changing labels',
  summary: 'Every label changes in every step. Short texts are drawn from a glyph atlas, with no set-up.',
  controls: { count: slider(80, 1, 500), size: slider(22, 10, 48), color: swatch('#fff1b8') },
  show(world, _scenery, values) {
    for (let index = 0; index < values.count; index++) {
      world.spawn(
        Transform({ x: 40 + 720 * scatter(index, 0.754878) }),
        Text({ font: `bold ${values.size}px sans-serif`, color: values.color, align: 'center' }),
        Rise({ y: 590, height: 600, speed: 0.1, phase: scatter(index, 0.56984) }),
      );
    }
  },
  update(world) {
    const { y } = world.columns(Transform);
    for (const label of world.query(Text)) world.set(label, Text, { text: `+${Math.round(6000 - 10 * y[label])}` });
  },
});
