import { Box } from '../../../../engine/geometry/box.js';
import { cos, sin } from '../../../../engine/maths/trigonometry.js';
import { aWholeNumber } from '../../../../engine/rules.js';
import type { MapObject } from '../../../tile-maps/map-layer.js';
import type { MapProperties, MapTile } from '../../../tile-maps/map-tile.js';
import type { TileGrid } from '../../../tile-maps/tile-grid.js';
import type { Fields } from '../../fields.js';
import { aDistance, aFraction } from '../map-files.js';
import { mergeProperties } from './properties.js';
import { type Outline, readOutline, readText } from './read-shape.js';
import type { TiledTileset } from './read-tileset.js';

/** An isometric map counts its objects' pixels along its two slanting axes, with a cell's height to a cell. */
function project(grid: TileGrid, x: number, y: number): { x: number; y: number } {
  if (grid.orientation !== 'isometric') return { x, y };
  return { x: ((x - y) / grid.cellHeight) * grid.stepX, y: (x + y) / 2 };
}

/** The box that a tile object fills, from its place. */
function boxOfTile(tile: MapTile, outline: Outline) {
  const { anchor, offsetX = 0, offsetY = 0 } = tile.set as unknown as TiledTileset;
  const own = tile.texture ?? outline;
  const [width, height] = [outline.width || own.width, outline.height || own.height];
  const scales = [width / own.width, height / own.height];
  if (tile.set.keepsShape) scales.fill(Math.min(...scales));
  // Flipped on its diagonal, it keeps its bottom left corner.
  const lean = tile.flipDiagonal && !tile.set.isHexagonal ? (height - width) / 2 : 0;
  return {
    x: offsetX * scales[0] - anchor[0] * width + lean,
    y: offsetY * scales[1] - anchor[1] * height + lean,
    width,
    height,
  };
}

/** `object` has its template's values in it, and `properties` are its own over its template's. */
export function readObject(
  object: Fields,
  grid: TileGrid,
  tile: MapTile | undefined,
  properties: MapProperties,
): MapObject {
  const outline = readOutline(object);
  const { rotation, shape } = outline;
  const place = project(grid, object.number('x', aDistance, 0), object.number('y', aDistance, 0));
  if (grid.orientation === 'isometric') place.x += grid.originX + grid.stepX;
  const [cosine, sine] = [cos(rotation), sin(rotation)];
  const turned = (x: number, y: number) => [place.x + x * cosine - y * sine, place.y + x * sine + y * cosine];

  const isLine = shape === 'polygon' || shape === 'polyline';
  const isSlanted = grid.orientation === 'isometric' && shape !== 'text' && shape !== 'point';
  const points = !tile && (isLine || isSlanted) ? outline.corners.map(({ x, y }) => project(grid, x, y)) : undefined;
  const box = tile ? boxOfTile(tile, outline) : { x: 0, y: 0, width: outline.width, height: outline.height };
  const [x, y] = turned(box.x, box.y);
  const round = new Box();
  for (const point of points ?? []) round.addPoint(point.x, point.y);
  const whole = points?.length ? round : box;
  const [centerX, centerY] = turned(whole.x + whole.width / 2, whole.y + whole.height / 2);
  return {
    id: object.number('id', aWholeNumber(0), 0),
    name: object.text('name', ''),
    type: object.text('type', '') || object.text('class', '') || (tile?.type ?? ''),
    shape: tile ? 'tile' : shape,
    ...{ x, y, width: whole.width, height: whole.height, centerX, centerY, rotation },
    visible: object.flag('visible', true),
    opacity: object.number('opacity', aFraction, 1),
    ...(points && { points }),
    ...(tile ? { tile } : shape === 'text' && { text: readText(object) }),
    properties: mergeProperties(tile?.properties, properties),
  };
}

/** What a layer that is drawn from the top down sorts an object by. */
export function depthOf(object: Fields, grid: TileGrid): number {
  return project(grid, object.number('x', aDistance, 0), object.number('y', aDistance, 0)).y;
}
