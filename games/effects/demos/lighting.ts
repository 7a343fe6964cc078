import { Light, Lighting, NormalMap, Occluder, Unlit } from 'kinora';
import { Sway } from '../components.js';
import { slider, swatch, toggle } from '../controls.js';
import { followPointer, spawnCourtyard, spawnLamp } from '../courtyard.js';
import { defineDemo } from '../demo.js';

export const pointLights = defineDemo({
  title: 'Point lights',
  summary: 'Night falls, and each of 26 lanterns carries a light. Unlit entities keep their own colours.',
  controls: {
    ambient: swatch('#2c3060'),
    color: swatch('#ffb060'),
    intensity: slider(1, 0, 3),
    radius: slider(170, 20, 300),
    falloff: slider(3, 0, 6),
  },
  show(world, { camera, lanterns }, values) {
    world.add(camera, Lighting({ ambient: values.ambient }));
    const light = Light({
      color: values.color,
      intensity: values.intensity,
      radius: values.radius,
      falloff: values.falloff,
    });
    for (const lantern of lanterns) {
      world.add(lantern, light);
      world.add(lantern, Unlit());
    }
  },
});

export const coneLight = defineDemo({
  title: 'Cone light',
  summary: 'A beam along the x axis of its entity, for torches, headlights and guards.',
  controls: {
    cone: slider(1.2, 0.1, 6.28),
    softness: slider(0.5, 0, 1),
    radius: slider(620, 100, 900),
    intensity: slider(2, 0, 3),
    color: swatch('#fff0c8'),
    shadows: toggle(true),
  },
  show(world, { camera, valley }, values) {
    const { pillars } = spawnCourtyard(world, valley);
    world.add(camera, Lighting({ ambient: '#23264a', depth: 56 }));
    for (const pillar of pillars) world.add(pillar, Occluder({ radius: 28 }));

    const lamp = spawnLamp(world, 0);
    world.set(lamp, Sway, { reachX: 0, reachY: 0, tilt: 3.5, speed: 0.25 });
    world.add(lamp, Light(values));
  },
});

export const castShadows = defineDemo({
  title: 'Cast shadows',
  summary: 'Circles, boxes, polygons and solid tiles block light. Move the warm light with your pointer.',
  controls: { shadows: toggle(true), radius: slider(460, 100, 900), depth: slider(56, 0, 60) },
  show(world, { camera, valley }, values) {
    const { pillars } = spawnCourtyard(world, valley);
    world.add(camera, Lighting({ ambient: '#14162e', depth: values.depth, texelSize: 2 }));
    for (const pillar of pillars) world.add(pillar, Occluder({ radius: 28 }));

    for (const [index, color] of ['#ffb060', '#40b8ff', '#ff5090'].entries()) {
      const lamp = spawnLamp(world, 2.1 * index);
      world.add(lamp, Light({ color, radius: values.radius, shadows: values.shadows }));
      if (index === 0) followPointer(world, lamp);
    }
  },
});

export const normalMap = defineDemo({
  title: 'Normal map',
  summary: 'Gives flat art relief, which is strongest under a low light. Move the light with your pointer.',
  controls: {
    relief: toggle(true),
    height: slider(70, 5, 300),
    intensity: slider(1.5, 0, 3),
    color: swatch('#ffc88a'),
  },
  show(world, { camera, valley, assets }, values) {
    const { floor, pillars } = spawnCourtyard(world, valley);
    world.add(camera, Lighting({ ambient: '#1c2044', depth: 56 }));
    for (const pillar of pillars) world.add(pillar, Occluder({ radius: 28 }));
    if (values.relief) world.add(floor, NormalMap({ texture: assets.cobbleNormals }));

    const lamp = spawnLamp(world, 0);
    world.add(lamp, Light({ radius: 560, height: values.height, intensity: values.intensity, color: values.color }));
    followPointer(world, lamp);
  },
});
