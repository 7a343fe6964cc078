import { Camera } from '../../components/camera/camera.js';
import { Transform } from '../../components/transform.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';

/** Fills `out` with a scene's visible cameras, back to front: by `z`, and then oldest first. */
export function listCameras(world: InternalWorld, scene: number, out: Entity[]): Entity[] {
  const { visible, z } = world.columns(Transform);
  const { sceneDepth, serial } = world.entities;
  let count = 0;
  for (const camera of world.query(Camera, Transform)) {
    if (sceneDepth[camera] !== scene || !visible[camera]) continue;
    let at = count++;
    for (; at > 0 && (z[out[at - 1]] - z[camera] || serial[out[at - 1]] - serial[camera]) > 0; at--)
      out[at] = out[at - 1];
    out[at] = camera;
  }
  out.length = count;
  return out;
}
