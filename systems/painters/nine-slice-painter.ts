import { NineSlice } from '../../components/graphics/nine-slice.js';
import { beginGroup, endGroup } from '../../engine/drawing/draw-commands.js';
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

/** Returns the four edges that divide a length into two borders and a centre. The borders shrink to fit. */
function sliceEdges(length: number, startBorder: number, endBorder: number): number[] {
  const shrink = Math.min(1, length / (startBorder + endBorder)) || 0;
  return [0, startBorder * shrink, length - endBorder * shrink, length];
}

/** Cuts the texture into nine parts, listed row by row. */
function sliceTexture({ texture, left, top, right, bottom }: Slice): (Texture | undefined)[] {
  if (!texture) return [];
  const toTexels = (edge: number): number => Math.round(edge * (texture.source.density ?? 1));
  const [columnEdges, rowEdges] = [
    sliceEdges(texture.width, left, right).map(toTexels),
    sliceEdges(texture.height, top, bottom).map(toTexels),
  ];
  return Array.from({ length: 9 }, (_, index) =>
    partOf(texture, columnEdges.slice(index % 3), rowEdges.slice(Math.floor(index / 3))),
  );
}

function layOutSlices(parts: (Texture | undefined)[], slice: Slice): TextureLayout & { readonly group: Group } {
  const { width, height, left, top, right, bottom } = slice;
  const box = { x: -width * slice.anchorX, y: -height * slice.anchorY, width, height };
  const [columnEdges, rowEdges] = [sliceEdges(width, left, right), sliceEdges(height, top, bottom)];
  const tiles = parts.flatMap((texture, index): PlacedTexture[] => {
    const [column, row] = [index % 3, Math.floor(index / 3)];
    if (!texture) return [];
    const [scaleX, scaleY] = [
      (columnEdges[column + 1] - columnEdges[column]) / texture.width,
      (rowEdges[row + 1] - rowEdges[row]) / texture.height,
    ];
    return [{ texture, x: box.x + columnEdges[column], y: box.y + rowEdges[row], scaleX, scaleY }];
  });
  return { tiles, box, group: { kind: 'group', filters: [], textures: [], cacheKey: {} } };
}

/** Draws, measures and hit-tests nine-slice panels. */
export function createNineSlicePainter(world: InternalWorld): ComponentPainter {
  const { tint, ...layoutColumns } = world.columns(NineSlice);
  const { texture, left, top, right, bottom } = layoutColumns;
  const parts = new Memo(world.entities, (entity) => sliceTexture(world.get(entity, NineSlice))).watch([
    texture,
    left,
    top,
    right,
    bottom,
  ]);
  const layouts = new Memo(world.entities, (entity) =>
    layOutSlices(parts.get(entity), world.get(entity, NineSlice)),
  ).watch(Object.values(layoutColumns));
  const identity = Float32Array.of(1, 0, 0, 1, 0, 0);

  return {
    paint({ list, entities, transforms }, from, to) {
      for (let index = from; index < to; index++) {
        const entity = entities[index];
        const offset = entity * TRANSFORM_STRIDE;
        const alphaByte = alphaByteOf(transforms, entity, tint[entity]);
        if (alphaByte === 0) continue;
        const { tiles, group } = layouts.get(entity);
        // Rotated quads have antialiased edges, which would show as seams. So the pieces are drawn unrotated into a
        // group, and the group is rotated.
        const isRotated = transforms[offset + 1] !== 0 || transforms[offset + 2] !== 0;
        if (isRotated) beginGroup(list, group, transforms, offset, alphaByte);
        for (let piece = 0; piece < tiles.length; piece++) {
          if (isRotated) addPlacedTexture(list, tiles[piece], identity, 0, tint[entity] & WHITE, 255);
          else addPlacedTexture(list, tiles[piece], transforms, offset, tint[entity] & WHITE, alphaByte);
        }
        if (isRotated) endGroup(list);
      }
    },
    bounds: (entity) => (texture[entity] ? layouts.get(entity).box : undefined),
    hitTest: (entity, x, y, isOpaque) =>
      layouts
        .get(entity)
        .tiles.some((tile) => isOpaque(tile.texture, (x - tile.x) / tile.scaleX, (y - tile.y) / tile.scaleY)),
  };
}
