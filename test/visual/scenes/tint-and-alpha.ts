import { Sprite, Transform } from 'kinora';

export default {
  background: 0x0000c8,
  setup(world, { white, quarters, disc }) {
    world.spawn(Transform({ x: 20, y: 20 }), Sprite({ texture: quarters, tint: 0x804020 }));
    const faded = world.spawn(Transform({ x: 50, y: 20, alpha: 0.5 }), Sprite({ texture: white }));
    world.setParent(world.spawn(Transform({ x: 30, alpha: 0.5 }), Sprite({ texture: white })), faded);
    world.spawn(Transform({ x: 20, y: 60 }), Sprite({ texture: white, tint: '#ff000080' }));
    world.spawn(Transform({ x: 30, y: 70, alpha: 0.5 }), Sprite({ texture: white, tint: 'lime' }));
    world.spawn(Transform({ x: 70, y: 70, alpha: 0.7 }), Sprite({ texture: disc, tint: 0x80ffc0 }));
  },
  probes: [
    [15, 15, [128, 0, 0]],
    [25, 25, [128, 64, 0]],
    [50, 20, [128, 128, 228]],
    [80, 20, [64, 64, 214]],
    [15, 55, [128, 0, 100]],
    [25, 65, [64, 128, 50]],
  ],
};
