import { Transform as TransformData } from '../components/transform.js';
import type { Picture } from '../engine/drawing/painter.js';
import type { Component, Fields } from '../engine/ecs/component.js';
import { withFeature } from '../engine/feature.js';
import type { LiveWorld } from '../engine/live-world.js';
import type { Extras } from '../renderers/extras.js';
import { WorldStage } from '../systems/drawing/world-stage.js';
import { STEP_ORDER } from '../systems/order.js';
import { provide } from './provide.js';

function installStage(world: LiveWorld): void {
  const stage = new WorldStage(world);
  world.drawing.stage = stage;
  if (!world.drawing.shown) return;
  world.schedule.add(STEP_ORDER.rememberTransforms, function rememberTransforms() {
    stage.memory.remember();
  });
}

/** The same component, but a world that meets it draws it, at this place among an entity's pictures. */
export function withPainter<F extends Fields>(
  data: Component<F>,
  place: number,
  create: (world: LiveWorld) => Picture,
  extras: Extras = {},
): Component<F> {
  return withFeature(data, (world) => {
    const { paint, boxOf, pageBoxOf, covers } = create(world);
    provide(world, extras);
    world.install(installStage);
    world.drawing.painters.push({ store: world.catalogue.store(data), place, paint, boxOf, pageBoxOf, covers });
    world.drawing.painters.sort((one, other) => one.place - other.place);
  });
}

/**
 * Where an entity is and how it is shown, relative to its parent, in CSS pixels and radians.
 * Frames between steps are smoothed, so use `world.teleport` for a jump.
 */
export const Transform = withFeature(TransformData, installStage);
