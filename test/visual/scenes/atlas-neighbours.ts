import { Sprite, Transform } from 'kinora';
import { blocks } from '../art.js';
import { GREEN } from '../colors.js';

// Green frames on green, so that any red from the frame's neighbours shows.
export default {
  background: 'lime',
  assets: { atlas: blocks('rrr rgr rrr', 8) },
  setup(world, { atlas }) {
    const texture = atlas.frame({ x: 8, y: 8, width: 8, height: 8 });
    world.spawn(Transform({ x: 0.5, y: 0.5, scaleX: 1.5, scaleY: 1.5 }), Sprite({ texture, anchorX: 0, anchorY: 0 }));
    world.spawn(Transform({ x: 50, y: 50, scaleX: 5, scaleY: 5, rotation: 0.3 }), Sprite({ texture }));
    world.spawn(Transform({ x: 90, y: 10, scaleX: 0.4, scaleY: 0.4 }), Sprite({ texture }));
    world.spawn(Transform({ x: 10, y: 90, scaleX: 2, scaleY: 2 }), Sprite({ texture }));
  },
  probes: [[0, 0, 100, 100, GREEN]],
};
