// Page globals for the tests of effects on WebGL.
import * as K from 'kinora';
import { openWebglTargets } from '../../renderers/webgl/effects/webgl-targets.js';
import { QuadBatcher } from '../../renderers/webgl/quad-batcher.js';
import { spyOn } from './in-page.js';

let movers = [];

/** A set-up with six groups, each with a child that `moveContent` moves. */
export function everyEffect(world, { red, green }) {
  const effects = [
    K.Cache(),
    K.Blur({ x: 2, y: 1 }),
    K.ColorAdjust({ saturation: 0.3 }),
    K.Shadow({ color: 'white' }),
    K.Cache(),
    K.Cache(),
  ];
  const groups = effects.map((effect, index) =>
    world.spawn(
      K.Transform({ x: 15 + 33 * (index % 3), y: index < 3 ? 20 : 70 }),
      K.Sprite({ texture: green }),
      effect,
    ),
  );
  const childOf = (group, ...components) => {
    const child = world.spawn(K.Transform(), ...components);
    world.setParent(child, group);
    return child;
  };
  movers = groups.map((group) => childOf(group, K.Sprite({ texture: red })));
  childOf(groups[4], K.Shape({ path: K.path().circle(0, 0, 9) }), K.Mask());
  world.add(movers[5], K.Blend({ mode: 'difference' }));
}

/** Draws a frame. The positions repeat every ten frames. */
export function moveContent(frame) {
  for (const mover of movers) window.world.set(mover, K.Transform, { y: 3 + 2 * (frame % 10) });
  window.game.render();
}

/** Returns a function that counts the textures and framebuffers that were created since, and not deleted. */
export function countGlObjects() {
  const [textures, framebuffers] = ['Texture', 'Framebuffer'].map((kind) => {
    const [created, deleted] = ['create', 'delete'].map((verb) => spyOn(WebGL2RenderingContext.prototype, verb + kind));
    return () => created.length - deleted.length;
  });
  return () => ({ textures: textures(), framebuffers: framebuffers() });
}

export function openTargets() {
  const gl = document.createElement('canvas').getContext('webgl2');
  return openWebglTargets(gl, new QuadBatcher(gl, console.error));
}

export function bytesOf(targets, target) {
  let bytes;
  targets.editPixels(target, ({ data }) => {
    bytes = [...data];
  });
  return bytes;
}
