import { Mesh as MeshData } from '../../../components/graphics/mesh.js';
import { MeshGeometries } from '../../../systems/meshes/mesh-geometries.js';
import { createMeshPainter } from '../../../systems/meshes/mesh-painter.js';
import { PAINT_ORDER } from '../../../systems/paint-order.js';
import { withPainter } from '../transform.js';

/** Shows triangles, with an optional texture and vertex colours, at the entity's `Transform`. */
export const Mesh = withPainter(MeshData, PAINT_ORDER.mesh, (installation) => {
  const { world } = installation;
  const geometries = new MeshGeometries(world);
  const store = world.registry.store(MeshData);
  installation.states.push(geometries);
  for (const hook of ['onAdd', 'onSet'] as const)
    installation.attach(store, hook, (entity) => geometries.adopt(entity));
  if (world.drawing.shown) {
    installation.addSystem('start', function rememberVertices() {
      geometries.rememberPositions();
    });
  }
  return createMeshPainter(world, geometries);
});
