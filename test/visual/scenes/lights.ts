import { Blend, Camera, Light, Lighting, Sprite, Transform, Unlit } from 'kinora';
import { CYAN, MAGENTA } from '../colors.js';

const AMBIENT = [32, 32, 32];

export default {
  setup(world, { white }) {
    const square = (transform, tint, ...more) =>
      world.spawn(Transform(transform), Sprite({ texture: white, tint }), ...more);
    world.spawn(Transform({ x: 50, y: 50 }), Camera(), Lighting({ ambient: 0x202020 }));
    square({ x: 50, y: 50, scaleX: 5, scaleY: 5 }, 'white');
    world.spawn(Transform({ x: 20.5, y: 20.5 }), Light({ color: 'red', intensity: 0.5, radius: 20, falloff: 0 }));
    const cone = Light({ color: 'lime', radius: 40, falloff: 0, cone: Math.PI / 2 });
    world.spawn(Transform({ x: 60.5, y: 20.5, rotation: Math.PI / 2 }), cone);
    world.spawn(Transform({ x: -19.5, y: 80.5 }), Light({ color: 'blue', radius: 40, falloff: 4 }));
    // An unlit square, a lit one over it, and then an unlit one and an additive one over both.
    square({ x: 70, y: 80 }, 'cyan', Unlit());
    square({ x: 80, y: 80 }, 'white');
    square({ x: 80, y: 70, scaleX: 0.5, scaleY: 0.5 }, 'magenta', Unlit());
    square({ x: 45, y: 80, scaleX: 0.5, scaleY: 0.5 }, 0x808080);
    square({ x: 45, y: 80, scaleX: 0.5, scaleY: 0.5 }, 0x640000, Unlit(), Blend({ mode: 'add' }));
  },
  // At a fraction d of its radius, a light adds 255 * intensity * (1 - d²)² / (1 + falloff * d²).
  probes: [
    [20, 20, [32 + 127.5, 32, 32]],
    [28, 20, [32 + 90, 32, 32]],
    [20, 8, [32 + 52, 32, 32]],
    [60, 40, [32, 32 + 143, 32]],
    [44, 0, 100, 12, AMBIENT],
    [80, 12, 100, 28, AMBIENT],
    [0, 80, [32, 32, 32 + 72]],
    [60, 70, 70, 90, CYAN],
    [70, 75, 90, 90, AMBIENT],
    [75, 65, 85, 75, MAGENTA],
    [40, 75, 50, 85, [16 + 100, 16, 16]],
  ],
};
