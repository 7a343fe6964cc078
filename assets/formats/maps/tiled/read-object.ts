import { Box } from '../../../../engine/geometry/box.js';
import { cos, sin } from '../../../../engine/maths/trigonometry.js';
import { aWholeNumber } from '../../../../engine/rules.js';
import type { MapObject } from '../../../tile-maps/map-layer.js';
import type { MapProperties, MapTile } from '../../../tile-maps/map-tile.js';
import { withFootprint } from '../../../tile-maps/object-footprint.js';
import type { TileGrid } from '../../../tile-maps/tile-grid.js';
import type { Fields } from '../../fields.js';
import { aDistance, aFraction } from '../map-files.js';
import { mergeProperties } from './properties.js';
import { type Outline, readOutline, readText } from './read-shape.js';
import type { TiledTileset } from './read-tileset.js';

/** On an isometric map, object positions are measured along the two diagonal axes, at one cell height per cell. */
function project(grid: TileGrid, x: number, y: number): { x: number; y: number } {
  if (grid.orientation !== 'isometric') return { x, y };
  return { x: ((x - y) / grid.cellHeight) * grid.stepX, y: (x + y) / 2 };
}

/** The rectangle that a tile object fills, relative to its position. */
function boxOfTile(tile: MapTile, outline: Outline) {
  const { anchor, offsetX = 0, offsetY = 0 } = tile.source as unknown as TiledTileset;
  const naturalSize = tile.texture ?? outline;
  const [width, height] = [outline.width || naturalSize.width, outline.height || naturalSize.height];
  const scales = [width / naturalSize.width, height / naturalSize.height];
  if (tile.source.keepsAspectRatio) scales.fill(Math.min(...scales));
  // A tile that is flipped diagonally keeps its bottom left corner.
  const diagonalShift = tile.flipDiagonal && !tile.source.isHexagonal ? (height - width) / 2 : 0;
  return {
    x: offsetX * scales[0] - anchor[0] * width + diagonalShift,
    y: offsetY * scales[1] - anchor[1] * height + diagonalShift,
    width,
    height,
  };
}

/** `object` and `properties` must already be merged with the object's template. */
export function readObject(
  object: Fields,
  grid: TileGrid,
  tile: MapTile | undefined,
  properties: MapProperties,
): MapObject {
  const outline = readOutline(object);
  const { rotation, shape } = outline;
  const position = project(grid, object.number('x', aDistance, 0), object.number('y', aDistance, 0));
  if (grid.orientation === 'isometric') position.x += grid.originX + grid.stepX;
  const [cosine, sine] = [cos(rotation), sin(rotation)];
  const rotate = (x: number, y: number) => [position.x + x * cosine - y * sine, position.y + x * sine + y * cosine];

  const isLine = shape === 'polygon' || shape === 'polyline';
  const isSlanted = grid.orientation === 'isometric' && shape !== 'text' && shape !== 'point';
  const points = !tile && (isLine || isSlanted) ? outline.corners.map(({ x, y }) => project(grid, x, y)) : undefined;
  const box = tile ? boxOfTile(tile, outline) : { x: 0, y: 0, width: outline.width, height: outline.height };
  const [x, y] = rotate(box.x, box.y);
  const pointBounds = new Box();
  for (const point of points ?? []) pointBounds.addPoint(point.x, point.y);
  const bounds = points?.length ? pointBounds : box;
  const [centerX, centerY] = rotate(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2);
  return withFootprint({
    id: object.number('id', aWholeNumber(0), 0),
    name: object.text('name', ''),
    type: object.text('type', '') || object.text('class', '') || (tile?.type ?? ''),
    shape: tile ? 'tile' : shape,
    ...{ x, y, width: bounds.width, height: bounds.height, centerX, centerY, rotation },
    visible: object.flag('visible', true),
    opacity: object.number('opacity', aFraction, 1),
    ...(points && { points }),
    ...(tile ? { tile } : shape === 'text' && { text: readText(object) }),
    properties: mergeProperties(tile?.properties, properties),
  });
}

/** The sort key of an object in a layer with the "topdown" draw order. */
export function depthOf(object: Fields, grid: TileGrid): number {
  return project(grid, object.number('x', aDistance, 0), object.number('y', aDistance, 0)).y;
}
