import { Camera } from '../../components/camera/camera.js';
import { Transform } from '../../components/transform.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';

/** Fills `out` with a scene's cameras on the screen, back to front. An insertion sort orders them by `z`, then by age. */
export function listCameras(world: InternalWorld, scene: number, out: Entity[]): Entity[] {
  const { visible, z } = world.columns(Transform);
  const { sceneDepth, serial } = world.entities;
  let count = 0;
  for (const camera of world.query(Camera, Transform)) {
    if (sceneDepth[camera] !== scene || !visible[camera]) continue;
    if (world.drawing.renderTextures?.textureOf(camera) !== undefined) continue;
    let index = count++;
    for (; index > 0 && (z[out[index - 1]] - z[camera] || serial[out[index - 1]] - serial[camera]) > 0; index--)
      out[index] = out[index - 1];
    out[index] = camera;
  }
  out.length = count;
  return out;
}
