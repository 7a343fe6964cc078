// Painters that draw nothing, but tell the page where its elements belong.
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
import { createAffine } from '../../engine/geometry/box.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { BoundsCalculator } from '../picking/bounds-calculator.js';

function isLeftOut(world: InternalWorld, { marks }: RenderPass, entity: Entity): boolean {
  let link = entity;
  while (link && marks[link] !== EXCLUDED) link = world.entities.hierarchy.parent[link];
  return link !== 0;
}

/** Calls back with each entity's place on the surface. One that lies under another scene counts as hidden. */
function createMirror(
  world: InternalWorld,
  tell: (page: NonNullable<PaintContext['overlay']>, item: OverlayItem) => void,
): RunPainter {
  const item: OverlayItem = { id: 0, entity: 0, matrix: createAffine(), alpha: 0 };
  const outer = createAffine();
  return {
    paint({ overlay, pass, entities, transforms, groupTransforms, isGroup }, from, to) {
      for (let index = from; overlay && index < to; index++) {
        const entity = entities[index];
        if (pass && isLeftOut(world, pass, entity)) continue;
        item.entity = entity;
        item.id = world.entities.serial[entity];
        item.alpha = world.isActive(entity) ? transforms[entity * TRANSFORM_STRIDE + TRANSFORM_ALPHA] : 0;
        for (let part = 0; part < 6; part++) item.matrix[part] = transforms[entity * TRANSFORM_STRIDE + part];
        for (let link = entity; link; link = world.entities.hierarchy.parent[link]) {
          if (!isGroup[link]) continue;
          for (let part = 0; part < 6; part++) outer[part] = groupTransforms[link * TRANSFORM_STRIDE + part];
          mat2d.multiply(item.matrix, outer, item.matrix);
          item.alpha *= groupTransforms[link * TRANSFORM_STRIDE + TRANSFORM_ALPHA];
        }
        tell(overlay, item);
      }
    },
  };
}

function wordsOf(world: InternalWorld, root: Entity): string {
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
  return createMirror(world, (page, item) => {
    const given = element[item.entity];
    if (given) page.follow(item, given, anchorX[item.entity], anchorY[item.entity]);
  });
}

export function createAccessiblePainter(world: InternalWorld): RunPainter {
  const { role, label } = world.columns(Accessible);
  const meter = new BoundsCalculator(world, true);
  return createMirror(world, (page, item) => {
    const { entity } = item;
    if (item.alpha === 0 || world.registry.has(entity, Button)) return;
    page.describe(item, meter.measure(entity), role[entity], label[entity] || wordsOf(world, entity), false);
  });
}

export function createButtonProxyPainter(world: InternalWorld): RunPainter {
  const { label, disabled } = world.columns(Button);
  const meter = new BoundsCalculator(world, true);
  return createMirror(world, (page, item) => {
    const { entity } = item;
    if (item.alpha === 0) return;
    const given = label[entity] || (world.registry.has(entity, Accessible) && world.columns(Accessible).label[entity]);
    page.describe(item, meter.measure(entity), 'button', given || wordsOf(world, entity), disabled[entity] === 1);
  });
}
