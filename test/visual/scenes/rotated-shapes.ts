import { path, Shape, Text, Transform } from 'kinora';
import { BLACK, RED } from '../colors.js';

export default {
  edges: 'smoothed',
  setup(world) {
    const bar = path().rect(-30, -5, 60, 10, 4).fill('red').stroke('white');
    world.spawn(Transform({ x: 35, y: 35, rotation: Math.PI / 4, scaleX: 1.3 }), Shape({ path: bar }));
    world.spawn(Transform({ x: 30, y: 85, rotation: -0.4, skewX: 0.2 }), Text({ text: 'Turned' }));
  },
  probes: [
    [58, 58, RED],
    [58, 12, BLACK],
  ],
};
