import { Transform as TransformData } from '../../components/transform.js';
import type { ComponentPainter } from '../../engine/drawing/painter.js';
import type { Component, Fields } from '../../engine/ecs/component.js';
import type { Installation } from '../../engine/plugins/installation.js';
import { corePlugin, type Plugin, withPlugin } from '../../engine/plugins/plugin.js';
import { DrawListBuilder } from '../../systems/drawing/draw-list-builder.js';

/** Builds the draw list, and keeps the previous step's transforms for interpolation. */
export const transformPlugin = corePlugin('transform', (installation) => {
  const { drawing } = installation.world;
  const stage = new DrawListBuilder(installation.world);
  drawing.stage = stage;
  installation.onRestore.push(() => stage.reset());
  if (drawing.shown) {
    installation.addSystem('start', function rememberTransforms() {
      stage.previous.capture();
    });
  }
  return stage.previous;
});

/** Returns the component with a plugin that draws it. The plugin has the component's name. */
export function withPainter<F extends Fields>(
  data: Component<F>,
  order: number,
  create: (installation: Installation) => ComponentPainter,
  ...dependencies: Plugin[]
): Component<F> {
  const install = (installation: Installation): void => {
    const { drawing, registry } = installation.world;
    const { paint, bounds, overlayBounds, hitTest } = create(installation);
    installation.attach(drawing, 'painters', {
      store: registry.store(data),
      order,
      paint,
      bounds,
      overlayBounds,
      hitTest,
    });
  };
  return withPlugin(data, corePlugin(data.name, install, transformPlugin, ...dependencies));
}

/**
 * An entity's position, rotation, scale and opacity, relative to its parent, in CSS pixels and radians.
 * Frames between steps are interpolated, so use `world.teleport` for a jump.
 */
export const Transform = withPlugin(TransformData, transformPlugin);
