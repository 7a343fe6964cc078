import { Blend, Sprite, Transform } from 'kinora';

// Additive light saturates at white before a translucent sprite is drawn over it.
export default {
  setup(world, { white: texture }) {
    for (let count = 0; count < 300; count++)
      world.spawn(Transform({ x: 50, y: 50 }), Sprite({ texture, tint: 0x400100 }), Blend({ mode: 'add' }));
    world.spawn(Transform({ x: 60, y: 50, alpha: 0.5 }), Sprite({ texture, tint: 'black' }));
  },
  probes: [
    [45, 50, [255, 255, 0]],
    [55, 50, [127, 127, 0]],
  ],
};
