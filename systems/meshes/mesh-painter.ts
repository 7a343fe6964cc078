import { Mesh } from '../../components/graphics/mesh.js';
import { alphaByteOf, type ComponentPainter, TRANSFORM_STRIDE } from '../../engine/drawing/painter.js';
import { Box } from '../../engine/geometry/box.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { WHITE } from '../../engine/maths/stored-color.js';
import { hitTestMesh } from '../../engine/meshes/hit-test-mesh.js';
import { measureTriangles } from '../../engine/meshes/valid-triangles.js';
import type { MeshGeometries } from './mesh-geometries.js';

/** Draws, measures and hit-tests meshes. */
export function createMeshPainter(world: InternalWorld, geometries: MeshGeometries): ComponentPainter {
  const { texture, tint, interpolate } = world.columns(Mesh);
  const box = new Box();
  return {
    paint({ list, entities, transforms, progress }, from, to) {
      for (let index = from; index < to; index++) {
        const entity = entities[index];
        const geometry = geometries.of(entity);
        const alphaByte = alphaByteOf(transforms, entity, tint[entity]);
        if (!geometry || alphaByte === 0) continue;
        geometry.lag = interpolate[entity] && world.drawing.stage?.isInterpolated(entity) ? 1 - progress : 0;
        geometry.addTo(list, texture[entity], transforms, entity * TRANSFORM_STRIDE, tint[entity] & WHITE, alphaByte);
        geometry.lag = 0;
      }
    },
    bounds(entity) {
      const geometry = geometries.of(entity);
      return geometry && !measureTriangles(geometry, box).isEmpty ? box : undefined;
    },
    hitTest(entity, x, y, isOpaque) {
      const geometry = geometries.of(entity);
      return geometry !== undefined && hitTestMesh(geometry, texture[entity], x, y, isOpaque);
    },
  };
}
