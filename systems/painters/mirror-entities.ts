// Painters that draw nothing, but tell the page where its elements belong.
import { mat2d } from 'gl-matrix';
import { Button } from '../../components/events/button.js';
import { Accessible } from '../../components/page/accessible.js';
import { HtmlElement } from '../../components/page/html-element.js';
import { BitmapText } from '../../components/pictures/bitmap-text.js';
import { Text } from '../../components/pictures/text.js';
import { LEFT_OUT, type Pass } from '../../engine/drawing/lens.js';
import type { Mirrored } from '../../engine/drawing/page-mirror.js';
import { type Painting, PLACE_ALPHA, PLACE_FLOATS, type RunPainter } from '../../engine/drawing/painter.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { createAffine } from '../../engine/geometry/box.js';
import type { LiveWorld } from '../../engine/live-world.js';
import { BoundsMeter } from '../picking/bounds-meter.js';

function isLeftOut(world: LiveWorld, { marks }: Pass, entity: Entity): boolean {
  let link = entity;
  while (link && marks[link] !== LEFT_OUT) link = world.entities.hierarchy.parent[link];
  return link !== 0;
}

/** Calls back with each entity's place on the surface. One that lies under another scene counts as hidden. */
function createMirror(
  world: LiveWorld,
  tell: (page: NonNullable<Painting['page']>, item: Mirrored) => void,
): RunPainter {
  const item: Mirrored = { id: 0, entity: 0, matrix: createAffine(), alpha: 0 };
  const outer = createAffine();
  return {
    paint({ page, pass, entities, places, groupPlaces, isGroup }, from, to) {
      for (let index = from; page && index < to; index++) {
        const entity = entities[index];
        if (pass && isLeftOut(world, pass, entity)) continue;
        item.entity = entity;
        item.id = world.entities.serial[entity];
        item.alpha = world.isActive(entity) ? places[entity * PLACE_FLOATS + PLACE_ALPHA] : 0;
        for (let part = 0; part < 6; part++) item.matrix[part] = places[entity * PLACE_FLOATS + part];
        for (let link = entity; link; link = world.entities.hierarchy.parent[link]) {
          if (!isGroup[link]) continue;
          for (let part = 0; part < 6; part++) outer[part] = groupPlaces[link * PLACE_FLOATS + part];
          mat2d.multiply(item.matrix, outer, item.matrix);
          item.alpha *= groupPlaces[link * PLACE_FLOATS + PLACE_ALPHA];
        }
        tell(page, item);
      }
    },
  };
}

function wordsOf(world: LiveWorld, root: Entity): string {
  const { catalogue, entities } = world;
  for (let entity = root; entity; entity = entities.hierarchy.following(entity, root)) {
    if (catalogue.holds(entity, BitmapText)) return String(world.columns(BitmapText).text[entity]);
    if (!catalogue.holds(entity, Text)) continue;
    const { text, runs } = world.columns(Text);
    return runs[entity]?.map((run) => (typeof run === 'string' ? run : run.text)).join('') ?? String(text[entity]);
  }
  return '';
}

export function mirrorElements(world: LiveWorld): RunPainter {
  const { element, anchorX, anchorY } = world.columns(HtmlElement);
  return createMirror(world, (page, item) => {
    const given = element[item.entity];
    if (given) page.follow(item, given, anchorX[item.entity], anchorY[item.entity]);
  });
}

export function mirrorGraphics(world: LiveWorld): RunPainter {
  const { role, label } = world.columns(Accessible);
  const meter = new BoundsMeter(world, true);
  return createMirror(world, (page, item) => {
    const { entity } = item;
    if (item.alpha === 0 || world.catalogue.holds(entity, Button)) return;
    page.describe(item, meter.measure(entity), role[entity], label[entity] || wordsOf(world, entity), false);
  });
}

export function mirrorButtons(world: LiveWorld): RunPainter {
  const { label, disabled } = world.columns(Button);
  const meter = new BoundsMeter(world, true);
  return createMirror(world, (page, item) => {
    const { entity } = item;
    if (item.alpha === 0) return;
    const given =
      label[entity] || (world.catalogue.holds(entity, Accessible) && world.columns(Accessible).label[entity]);
    page.describe(item, meter.measure(entity), 'button', given || wordsOf(world, entity), disabled[entity] === 1);
  });
}
