import type { Shape } from '../../components/graphics/shape.js';
import { addVectorGraphic } from '../../engine/drawing/draw-commands.js';
import { alphaByteOf, type ComponentPainter, TRANSFORM_ALPHA, TRANSFORM_STRIDE } from '../../engine/drawing/painter.js';
import type { Columns } from '../../engine/ecs/component.js';
import { WHITE } from '../../engine/maths/stored-color.js';

/** Draws, measures and hit-tests vector shapes. */
export function createShapePainter({ path: paths, tint }: Columns<typeof Shape.fields>): ComponentPainter {
  return {
    paint({ list, entities, transforms, shapeMasks }, from, to) {
      for (let index = from; index < to; index++) {
        const entity = entities[index];
        const offset = entity * TRANSFORM_STRIDE;
        const path = paths[entity]?.seal();
        if (!path || transforms[offset + TRANSFORM_ALPHA] === 0) continue;
        if (shapeMasks > 0) addVectorGraphic(list, path.silhouette, transforms, offset, WHITE, 255);
        else
          addVectorGraphic(
            list,
            path,
            transforms,
            offset,
            tint[entity] & WHITE,
            alphaByteOf(transforms, entity, tint[entity]),
          );
      }
    },
    bounds: (entity) => (paths[entity]?.layers.length ? paths[entity].bounds : undefined),
    hitTest: (entity, x, y) => paths[entity]?.contains(x, y) === true,
  };
}
