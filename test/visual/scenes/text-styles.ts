import { Text, Transform } from 'kinora';
import { BLACK, BLUE, GREEN, RED, WHITE } from '../colors.js';

// In any monospaced font of 20 px, a full block is about 12 px wide and at least 20 px high.
const block = { font: '20px monospace', lineHeight: 24 };

export default {
  setup(world) {
    world.spawn(Transform({ x: 2 }), Text({ ...block, runs: ['█', { text: '█ █', color: 'red' }], wrapWidth: 30 }));
    world.spawn(
      Transform({ x: 50 }),
      Text({ ...block, text: '████████', color: 'oklch(0.452 0.3132 264.05)', maxWidth: 30 }),
    );
    world.spawn(Transform({ x: 60, y: 60 }), Text({ ...block, text: '█', outlineWidth: 6, outlineColor: 'lime' }));
  },
  probes: [
    [8, 12, WHITE],
    [20, 12, RED],
    [8, 36, RED],
    [16, 28, 48, 100, BLACK],
    [51, 12, BLUE],
    [82, 0, 100, 40, BLACK],
    [66, 72, WHITE],
    [57, 72, GREEN],
  ],
};
