import { NineSlice } from '../../components/graphics/nine-slice.js';
import type { Group } from '../../engine/drawing/group.js';
import { alphaByteOf, type ComponentPainter, TRANSFORM_STRIDE } from '../../engine/drawing/painter.js';
import type { Texture } from '../../engine/drawing/texture.js';
import { addPlacedTexture, type PlacedTexture, type TextureLayout } from '../../engine/drawing/texture-layout.js';
import { partOf } from '../../engine/drawing/texture-parts.js';
import type { Values } from '../../engine/ecs/component.js';
import { Memo } from '../../engine/ecs/memo.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { WHITE } from '../../engine/maths/stored-color.js';

type Slice = Values<typeof NineSlice.fields>;

/** The four places at which a length is cut into two borders and a middle. The borders shrink to fit. */
function cutsOf(length: number, before: number, after: number): number[] {
  const shrink = Math.min(1, length / (before + after)) || 0;
  return [0, before * shrink, length - after * shrink, length];
}

/** Row by row. */
function cutUp({ texture, left, top, right, bottom }: Slice): (Texture | undefined)[] {
  if (!texture) return [];
  const toTexels = (cut: number): number => Math.round(cut * (texture.source.density ?? 1));
  const [across, down] = [
    cutsOf(texture.width, left, right).map(toTexels),
    cutsOf(texture.height, top, bottom).map(toTexels),
  ];
  return Array.from({ length: 9 }, (_, index) =>
    partOf(texture, across.slice(index % 3), down.slice(Math.floor(index / 3))),
  );
}

function arrange(parts: (Texture | undefined)[], slice: Slice): TextureLayout & { readonly group: Group } {
  const { width, height, left, top, right, bottom } = slice;
  const box = { x: -width * slice.anchorX, y: -height * slice.anchorY, width, height };
  const [across, down] = [cutsOf(width, left, right), cutsOf(height, top, bottom)];
  const tiles = parts.flatMap((texture, index): PlacedTexture[] => {
    const [column, row] = [index % 3, Math.floor(index / 3)];
    if (!texture) return [];
    const [scaleX, scaleY] = [
      (across[column + 1] - across[column]) / texture.width,
      (down[row + 1] - down[row]) / texture.height,
    ];
    return [{ texture, x: box.x + across[column], y: box.y + down[row], scaleX, scaleY }];
  });
  return { tiles, box, group: { kind: 'group', filters: [] } };
}

export function createNineSlicePainter(world: InternalWorld): ComponentPainter {
  const { tint, ...shaping } = world.columns(NineSlice);
  const { texture, left, top, right, bottom } = shaping;
  const parts = new Memo(world.entities, (entity) => cutUp(world.get(entity, NineSlice))).watch([
    texture,
    left,
    top,
    right,
    bottom,
  ]);
  const mosaics = new Memo(world.entities, (entity) => arrange(parts.get(entity), world.get(entity, NineSlice))).watch(
    Object.values(shaping),
  );
  const unmoved = Float32Array.of(1, 0, 0, 1, 0, 0);

  return {
    paint({ list, entities, transforms }, from, to) {
      for (let index = from; index < to; index++) {
        const entity = entities[index];
        const place = entity * TRANSFORM_STRIDE;
        const alphaByte = alphaByteOf(transforms, entity, tint[entity]);
        if (alphaByte === 0) continue;
        const { tiles, group } = mosaics.get(entity);
        // Turned quads have soft edges, which would show as seams. So the pieces are joined upright, and turned as one.
        const isTurned = transforms[place + 1] !== 0 || transforms[place + 2] !== 0;
        if (isTurned) list.beginGroup(group, transforms, place, alphaByte);
        for (let at = 0; at < tiles.length; at++) {
          if (isTurned) addPlacedTexture(list, tiles[at], unmoved, 0, tint[entity] & WHITE, 255);
          else addPlacedTexture(list, tiles[at], transforms, place, tint[entity] & WHITE, alphaByte);
        }
        if (isTurned) list.endGroup();
      }
    },
    bounds: (entity) => (texture[entity] ? mosaics.get(entity).box : undefined),
    hitTest: (entity, x, y, isSolid) =>
      mosaics
        .get(entity)
        .tiles.some((tile) => isSolid(tile.texture, (x - tile.x) / tile.scaleX, (y - tile.y) / tile.scaleY)),
  };
}
