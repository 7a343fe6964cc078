import { Text, Transform } from 'kinora';
import { BLACK, YELLOW } from '../colors.js';

// A full block is about as large as its font, whatever the font.
export default {
  setup(world) {
    const block = { text: '█', font: '40px monospace', color: 'yellow', baseline: 'middle' };
    world.spawn(Transform({ x: 50, y: 30 }), Text({ ...block, align: 'right' }));
    world.spawn(Transform({ x: 4.4, y: 70.3, alpha: 0.8 }), Text({ text: 'Score 120', color: '#8cf' }));
  },
  probes: [
    [36, 22, 46, 38, YELLOW],
    [54, 0, 100, 60, BLACK],
  ],
};
