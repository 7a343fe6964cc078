import { Sprite, Transform } from 'kinora';

export default {
  background: '#0000ff80',
  setup(world, { white }) {
    world.spawn(Transform({ x: 50, y: 50, alpha: 0.5 }), Sprite({ texture: white, tint: 'red' }));
  },
  probes: [
    [0, 0, 100, 40, [0, 0, 255, 128]],
    [50, 50, [170, 0, 85, 191]],
  ],
};
