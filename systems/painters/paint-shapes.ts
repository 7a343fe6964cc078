import type { Shape } from '../../components/pictures/shape.js';
import { alphaByteOf, type Picture, PLACE_ALPHA, PLACE_FLOATS } from '../../engine/drawing/painter.js';
import type { Columns } from '../../engine/ecs/component.js';
import { WHITE } from '../../engine/maths/stored-color.js';

export function createShapePainter({ path: paths, tint }: Columns<typeof Shape.fields>): Picture {
  return {
    paint({ list, entities, places, shapeMasks }, from, to) {
      for (let index = from; index < to; index++) {
        const entity = entities[index];
        const place = entity * PLACE_FLOATS;
        const path = paths[entity]?.seal();
        if (!path || places[place + PLACE_ALPHA] === 0) continue;
        if (shapeMasks > 0) list.addFigure(path.silhouette, places, place, WHITE, 255);
        else list.addFigure(path, places, place, tint[entity] & WHITE, alphaByteOf(places, entity, tint[entity]));
      }
    },
    boxOf: (entity) => (paths[entity]?.layers.length ? paths[entity].bounds : undefined),
    covers: (entity, x, y) => paths[entity]?.contains(x, y) === true,
  };
}
