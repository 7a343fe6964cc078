import { Trail as TrailData } from '../../../components/graphics/trail.js';
import type { MeshRenderers } from '../../../engine/meshes/mesh-renderers.js';
import { TrailPainter } from '../../../systems/meshes/trail-painter.js';
import { TrailRecorder } from '../../../systems/meshes/trail-recorder.js';
import { PAINT_ORDER } from '../../../systems/paint-order.js';
import { transformPlugin, withPainter } from '../transform.js';

/** Binds `Trail` to its plugin, which needs the code that draws meshes. */
export function bindTrail(renderers: MeshRenderers): typeof TrailData {
  return withPainter(TrailData, PAINT_ORDER.trail, (installation) => {
    const { world } = installation;
    const recorder = new TrailRecorder(world);
    const painter = new TrailPainter(world, world.plugins.get(transformPlugin), recorder, renderers);
    installation.states.push(recorder);
    installation.attach(world.hooks, 'teleport', (entity) => recorder.breakAt(entity));
    // The entity may have the index of one that was despawned in the same step.
    installation.attach(world.registry.store(TrailData), 'onAdd', (entity) => void recorder.histories.delete(entity));
    installation.addSystem('late', function recordTrails() {
      recorder.record();
    });
    return { paint: (context, from, to) => painter.paint(context, from, to) };
  });
}
