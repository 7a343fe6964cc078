// These painters draw nothing. They position DOM elements over the canvas: HTML elements and accessibility proxies.
import { mat2d } from 'gl-matrix';
import { Button } from '../../components/events/button.js';
import { BitmapText } from '../../components/graphics/bitmap-text.js';
import { Text } from '../../components/graphics/text.js';
import { Accessible } from '../../components/page/accessible.js';
import { HtmlElement } from '../../components/page/html-element.js';
import { EXCLUDED, type RenderPass } from '../../engine/drawing/camera-passes.js';
import type { OverlayItem } from '../../engine/drawing/dom-overlay.js';
import { type PaintContext, type RunPainter, TRANSFORM_ALPHA, TRANSFORM_STRIDE } from '../../engine/drawing/painter.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { createAffine } from '../../engine/geometry/affine.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { BoundsCalculator } from '../picking/bounds-calculator.js';

function isExcluded(world: InternalWorld, { marks }: RenderPass, entity: Entity): boolean {
  let ancestor = entity;
  while (ancestor && marks[ancestor] !== EXCLUDED) ancestor = world.entities.hierarchy.parent[ancestor];
  return ancestor !== 0;
}

/** Creates a painter that reports each entity's final matrix and alpha. An entity in a covered scene has alpha 0. */
function createOverlayPainter(
  world: InternalWorld,
  report: (domOverlay: NonNullable<PaintContext['overlay']>, item: OverlayItem) => void,
): RunPainter {
  const item: OverlayItem = { id: 0, entity: 0, matrix: createAffine(), alpha: 0 };
  const groupMatrix = createAffine();
  return {
    paint({ overlay, pass, entities, transforms, groupTransforms, isGroup }, from, to) {
      for (let index = from; overlay && index < to; index++) {
        const entity = entities[index];
        if (pass && isExcluded(world, pass, entity)) continue;
        item.entity = entity;
        item.id = world.entities.serial[entity];
        item.alpha = world.isActive(entity) ? transforms[entity * TRANSFORM_STRIDE + TRANSFORM_ALPHA] : 0;
        for (let part = 0; part < 6; part++) item.matrix[part] = transforms[entity * TRANSFORM_STRIDE + part];
        for (let ancestor = entity; ancestor; ancestor = world.entities.hierarchy.parent[ancestor]) {
          if (!isGroup[ancestor]) continue;
          for (let part = 0; part < 6; part++) groupMatrix[part] = groupTransforms[ancestor * TRANSFORM_STRIDE + part];
          mat2d.multiply(item.matrix, groupMatrix, item.matrix);
          item.alpha *= groupTransforms[ancestor * TRANSFORM_STRIDE + TRANSFORM_ALPHA];
        }
        report(overlay, item);
      }
    },
  };
}

/** Returns the text of the entity, or of its first descendant that has text. It serves as the default label. */
function firstTextIn(world: InternalWorld, root: Entity): string {
  const { registry, entities } = world;
  for (let entity = root; entity; entity = entities.hierarchy.nextInSubtree(entity, root)) {
    if (registry.has(entity, BitmapText)) return String(world.columns(BitmapText).text[entity]);
    if (!registry.has(entity, Text)) continue;
    const { text, runs } = world.columns(Text);
    return runs[entity]?.map((run) => (typeof run === 'string' ? run : run.text)).join('') ?? String(text[entity]);
  }
  return '';
}

export function createHtmlElementPainter(world: InternalWorld): RunPainter {
  const { element, anchorX, anchorY } = world.columns(HtmlElement);
  return createOverlayPainter(world, (domOverlay, item) => {
    const target = element[item.entity];
    if (target) domOverlay.follow(item, target, anchorX[item.entity], anchorY[item.entity]);
  });
}

export function createAccessiblePainter(world: InternalWorld): RunPainter {
  const { role, label } = world.columns(Accessible);
  const bounds = new BoundsCalculator(world, true);
  return createOverlayPainter(world, (domOverlay, item) => {
    const { entity } = item;
    if (item.alpha === 0 || world.registry.has(entity, Button)) return;
    domOverlay.describe(item, bounds.measure(entity), role[entity], label[entity] || firstTextIn(world, entity), false);
  });
}

export function createButtonProxyPainter(world: InternalWorld): RunPainter {
  const { label, disabled } = world.columns(Button);
  const bounds = new BoundsCalculator(world, true);
  return createOverlayPainter(world, (domOverlay, item) => {
    const { entity } = item;
    if (item.alpha === 0) return;
    const explicitLabel =
      label[entity] || (world.registry.has(entity, Accessible) && world.columns(Accessible).label[entity]);
    domOverlay.describe(
      item,
      bounds.measure(entity),
      'button',
      explicitLabel || firstTextIn(world, entity),
      disabled[entity] === 1,
    );
  });
}
