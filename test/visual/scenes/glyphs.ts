import { Text, Transform } from 'kinora';
import { BLACK, YELLOW } from '../colors.js';

// A full block in a 40 px monospace font is about 24 px wide, and about as high as its line.
export default {
  setup(world) {
    const blocks = { text: '██', font: '40px monospace', color: 'yellow', baseline: 'middle', letterSpacing: 4 };
    world.spawn(Transform({ x: 10, y: 20 }), Text({ ...blocks, outlineWidth: 8, outlineColor: 'blue' }));
    world.spawn(Transform({ x: 10, y: 85, alpha: 0.4 }), Text(blocks));
  },
  // The second block's outline starts at x = 30, behind the first block.
  probes: [
    [12, 12, 33, 28, YELLOW],
    [36, 20, [0, 0, 255]],
    [40, 12, 60, 28, YELLOW],
    [12, 77, 32, 93, [102, 102, 0]],
    [36, 85, BLACK],
    [74, 0, 100, 100, BLACK],
  ],
};
