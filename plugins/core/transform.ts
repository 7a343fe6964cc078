import { Transform as TransformData } from '../../components/transform.js';
import type { ComponentPainter } from '../../engine/drawing/painter.js';
import type { Component, Fields } from '../../engine/ecs/component.js';
import { withFeature } from '../../engine/feature.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import type { RenderServices } from '../../renderers/render-services.js';
import { DrawListBuilder } from '../../systems/drawing/draw-list-builder.js';
import { STEP_ORDER } from '../../systems/order.js';
import { provide } from './provide.js';

function installStage(world: InternalWorld): void {
  const stage = new DrawListBuilder(world);
  world.drawing.stage = stage;
  if (!world.drawing.shown) return;
  world.schedule.add(STEP_ORDER.rememberTransforms, function rememberTransforms() {
    stage.memory.remember();
  });
}

/** The same component, but a world that meets it draws it, at this place among an entity's pictures. */
export function withPainter<F extends Fields>(
  data: Component<F>,
  order: number,
  create: (world: InternalWorld) => ComponentPainter,
  extras: RenderServices = {},
): Component<F> {
  return withFeature(data, (world) => {
    const { paint, bounds, overlayBounds, hitTest } = create(world);
    provide(world, extras);
    world.install(installStage);
    world.drawing.painters.push({ store: world.registry.store(data), order, paint, bounds, overlayBounds, hitTest });
    world.drawing.painters.sort((one, other) => one.order - other.order);
  });
}

/**
 * Where an entity is and how it is shown, relative to its parent, in CSS pixels and radians.
 * Frames between steps are smoothed, so use `world.teleport` for a jump.
 */
export const Transform = withFeature(TransformData, installStage);
