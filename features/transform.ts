import { Transform as TransformData } from '../components/transform.js';
import type { Painter } from '../engine/drawing/painter.js';
import { withFeature } from '../engine/feature.js';
import type { LiveWorld } from '../engine/live-world.js';
import { WorldStage } from '../systems/drawing/world-stage.js';
import { STEP_ORDER } from '../systems/order.js';

function installStage(world: LiveWorld): void {
  const stage = new WorldStage(world);
  world.drawing.stage = stage;
  if (!world.drawing.shown) return;
  world.schedule.add(STEP_ORDER.rememberTransforms, function rememberTransforms() {
    stage.memory.remember();
  });
}

export function addPainter(world: LiveWorld, painter: Painter): void {
  world.install(installStage);
  world.drawing.painters.push(painter);
  world.drawing.painters.sort((one, other) => one.place - other.place);
}

/**
 * Where an entity is and how it is shown, relative to its parent, in CSS pixels and radians.
 * Frames between steps are smoothed, so use `world.teleport` for a jump.
 */
export const Transform = withFeature(TransformData, installStage);
