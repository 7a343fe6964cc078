import { bendRope, cos, gridGeometry, Mesh, path, ropeGeometry, Shape, Sprite, sin, Trail, Transform } from 'kinora';
import { Sway } from '../components.js';
import { slider, swatch, toggle } from '../controls.js';
import { defineDemo } from '../demo.js';

export const mesh = defineDemo({
  title: 'Mesh',
  summary: 'Textured triangles with vertex colours, on every renderer. Write to the arrays to animate them.',
  controls: { amplitude: slider(26, 0, 60), waves: slider(1.6, 0.5, 4), columns: slider(32, 2, 64) },
  hidesBalloon: true,
  show(world, { assets }, values) {
    const geometry = gridGeometry({ width: 360, height: 220, columns: values.columns, rows: 12, anchorX: 0 });
    const pole = path().rect(-8, -125, 8, 460).circle(-4, -130, 10).fill('#ffc145');
    world.spawn(Transform({ x: 190, y: 290 }), Shape({ path: pole }), Mesh({ geometry, texture: assets.flag }));
  },
  update(world, seconds, values) {
    const { geometry } = world.get(world.query(Mesh)[0], Mesh);
    if (!geometry) return;
    const { positions, uvs, colors } = geometry;
    for (let vertex = 0; vertex < colors.length; vertex++) {
      const u = uvs[2 * vertex];
      const v = uvs[2 * vertex + 1];
      const angle = 2 * Math.PI * values.waves * u + 2 * v - 4 * seconds;
      positions[2 * vertex + 1] = 220 * (v - 0.5) + values.amplitude * u * sin(angle);
      colors[vertex] = 0x010101 * Math.round(205 + 50 * cos(angle));
    }
  },
});

export const rope = defineDemo({
  title: 'Rope',
  summary: 'Bends one image along a line of points, for snakes, tentacles and cables.',
  controls: { width: slider(100, 20, 160), amplitude: slider(34, 0, 80), points: slider(40, 3, 80) },
  hidesBalloon: true,
  show(world, { assets }, values) {
    const geometry = ropeGeometry(new Float32Array(2 * values.points), values.width);
    world.spawn(Transform({ x: 140, y: 220 }), Mesh({ geometry, texture: assets.carp }));
  },
  update(world, seconds, values) {
    const line = [];
    for (let point = 0; point < values.points; point++) {
      const along = point / (values.points - 1);
      line.push(520 * along, values.amplitude * (0.3 + along) * sin(7 * along - 3 * seconds));
    }
    bendRope(world.get(world.query(Mesh)[0], Mesh).geometry, line, values.width);
  },
});

export const trail = defineDemo({
  title: 'Trail',
  summary: 'A ribbon along the path that an entity has taken. It tapers and fades with age.',
  controls: {
    width: slider(22, 1, 60),
    endWidth: slider(0, 0, 60),
    lifetime: slider(1.1, 0.1, 3),
    color: swatch('#4de1ff'),
    additive: toggle(true),
  },
  show(world, { assets }, values) {
    for (const phase of [0, 2.1, 4.2]) {
      const flight = Sway({ x: 400, y: 270, reachX: 320, reachY: 150, speed: 1.3, phase });
      world.spawn(Transform(), Sprite({ texture: assets.lantern }), flight, Trail(values));
    }
  },
});
