import type { Texture } from '../../../../engine/drawing/texture.js';
import { Box } from '../../../../engine/geometry/box.js';
import { WHITE } from '../../../../engine/maths/stored-color.js';
import { cos, sin } from '../../../../engine/maths/trigonometry.js';
import { aWholeNumber, zeroOrMore } from '../../../../engine/rules.js';
import type { TileDefinition, TileShape, Tileset } from '../../../tile-maps/map-tile.js';
import type { TileGrid } from '../../../tile-maps/tile-grid.js';
import { Fields, isObject } from '../../fields.js';
import { aTileSize, awaitInOrder, MAX_TILE_ID, type MapFiles, namedFields, readMapColor } from '../map-files.js';
import { readProperties } from './properties.js';
import { readChoice } from './read-raw-map.js';
import { readOutline } from './read-shape.js';
import { applyTemplate, loadTemplates, type Template } from './template.js';

export interface TiledTileset extends Omit<Tileset, 'firstId'> {
  /** One more than the highest tile index. */
  readonly span: number;
  /** The point of a tile object that lies at the object's position, as fractions of its size. */
  readonly anchor: readonly [number, number];
}

const anIndex = aWholeNumber(0, MAX_TILE_ID);
const ALIGNMENTS = 'unspecified topleft top topright left center right bottomleft bottom bottomright'.split(' ');

/** Loads the image of a tileset, a tile or a layer. Returns null if it has none. */
export async function loadImage(owner: Fields, from: string, files: MapFiles): Promise<Texture | null> {
  if (!owner.has('image')) return null;
  const colorKey = owner.has('transparentcolor') ? readMapColor(owner, 'transparentcolor', 0) & WHITE : undefined;
  return files.image(from, owner.fileName('image'), colorKey);
}

/** Before Tiled 1.2, JSON stored tiles in one object and their properties in another. */
function listTiles(set: Fields): Fields[] {
  let listed = isObject(set.get('tiles')) ? [] : set.list('tiles', []);
  if (listed.length === 0) {
    const [tiles, properties] = [set.fields('tiles', {}), set.fields('tileproperties', {})];
    const ids = new Set([tiles, properties].flatMap(({ values }) => Object.keys(values)));
    listed = [...ids].map((id) => ({ properties: properties.get(id), ...tiles.fields(id, {}).values, id }));
  }
  return listed.map((tile) => namedFields(set.location, 'tile', tile, 'id'));
}

function listShapes(tile: Fields): Fields[] {
  const listed = tile.fields('objectgroup', {}).list('objects', []);
  return listed.map((value) => namedFields(tile.location, 'object', value, 'id'));
}

/** Collision uses axis-aligned boxes, so any other shape is replaced by its bounding box. */
function readShapes(tile: Fields, from: string, templates: ReadonlyMap<string, Template>): TileShape[] | undefined {
  const shapes = listShapes(tile).flatMap((source) => {
    const { object, properties } = applyTemplate(source, from, templates);
    const [x, y] = [object.number('x', undefined, 0), object.number('y', undefined, 0)];
    const { corners, rotation } = readOutline(object);
    const [cosine, sine] = [cos(rotation), sin(rotation)];
    const box = new Box();
    // Rounding removes the floating-point error of a 90 degree rotation.
    const snap = (value: number): number => Math.round(value * 4096) / 4096;
    for (const corner of corners)
      box.addPoint(snap(x + corner.x * cosine - corner.y * sine), snap(y + corner.x * sine + corner.y * cosine));
    const { width, height } = box;
    return width > 0 && height > 0 ? { x: box.x, y: box.y, width, height, properties } : [];
  });
  return shapes.length > 0 ? shapes : undefined;
}

function readFrames(tile: Fields, textureOf: (index: number) => Texture | undefined): TileDefinition['frames'] {
  let end = 0;
  const frames = tile.list('animation', []).map((value) => {
    const frame = new Fields(`${tile.location}: a frame`, value);
    const texture = textureOf(frame.number('tileid', anIndex)) ?? frame.throwInvalid('tileid', 'a tile of the tileset');
    end += frame.number('duration', zeroOrMore);
    return { texture, end };
  });
  return end > 0 && end < Infinity ? frames : undefined;
}

/** Cuts a tileset's one image into tiles. */
function cutSheet(set: Fields, image: Texture): Pick<TiledTileset, 'span' | 'maxTileSize' | 'textureOf'> {
  const [width, height] = [set.number('tilewidth', aTileSize), set.number('tileheight', aTileSize)];
  const [margin, spacing] = [set.number('margin', anIndex, 0), set.number('spacing', anIndex, 0)];
  const fit = (length: number, side: number): number =>
    Math.max(Math.floor((length - margin + spacing) / (side + spacing)), 0);
  // As in Tiled, the tile count comes from the image's size, and not from the count in the file.
  const columns = fit(image.width, width);
  const span = columns * fit(image.height, height);
  const textureOf = (index: number): Texture | undefined => {
    if (index >= span) return undefined;
    const [x, y] = [
      margin + (index % columns) * (width + spacing),
      margin + Math.floor(index / columns) * (height + spacing),
    ];
    return image.frame({ x, y, width, height });
  };
  return { span, maxTileSize: Math.max(width, height), textureOf };
}

/** Loads a "collection of images" tileset, which has one image for each tile. */
async function loadCollection(
  tiles: readonly Fields[],
  from: string,
  files: MapFiles,
): Promise<ReturnType<typeof cutSheet>> {
  const images = await awaitInOrder(tiles.map((tile) => loadImage(tile, from, files)));
  const textures = new Map<number, Texture>();
  let [span, maxTileSize] = [0, 1];
  for (const [position, tile] of tiles.entries()) {
    const [image, index] = [images[position], tile.number('id', anIndex)];
    if (!image) continue;
    const [x, y] = [tile.number('x', anIndex, 0), tile.number('y', anIndex, 0)];
    const [width, height] = [
      tile.number('width', aTileSize, image.width),
      tile.number('height', aTileSize, image.height),
    ];
    textures.set(index, image.cut(tile.location, { x, y, width, height }));
    [span, maxTileSize] = [Math.max(span, index + 1), Math.max(maxTileSize, width, height)];
  }
  return { span, maxTileSize, textureOf: (index) => textures.get(index) };
}

/** `from` is the key of the file that contains the tileset. `grid` belongs to the map that uses it. */
export async function readTileset(set: Fields, from: string, files: MapFiles, grid: TileGrid): Promise<TiledTileset> {
  const tiles = listTiles(set);
  const image = await loadImage(set, from, files);
  const sheet = image ? cutSheet(set, image) : await loadCollection(tiles, from, files);
  const templates = await loadTemplates(tiles.flatMap(listShapes), from, files, (template) => template);
  const annotated = new Map<number, TileDefinition>();
  for (const tile of tiles) {
    const index = tile.number('id', anIndex);
    const texture = sheet.textureOf(index);
    // Tiled keeps the data of tiles that were lost when the image became smaller.
    if (!texture) continue;
    const type = tile.text('type', '') || tile.text('class', '');
    const [shapes, frames] = [readShapes(tile, from, templates), readFrames(tile, sheet.textureOf)];
    annotated.set(index, { texture, type, properties: readProperties(tile, from), shapes, frames });
  }
  const offset = set.fields('tileoffset', {});
  const alignment = ALIGNMENTS.indexOf(readChoice(set, 'objectalignment', ALIGNMENTS)) - 1;
  return {
    ...sheet,
    name: set.text('name', ''),
    properties: readProperties(set, from),
    annotated,
    offsetX: offset.number('x', aWholeNumber(-65536, 65536), 0),
    offsetY: offset.number('y', aWholeNumber(-65536, 65536), 0),
    renderGrid: readChoice(set, 'tilerendersize', ['tile', 'grid']) === 'grid' ? grid : undefined,
    keepsAspectRatio: readChoice(set, 'fillmode', ['stretch', 'preserve-aspect-fit']) !== 'stretch',
    isHexagonal: grid.orientation === 'hexagonal',
    anchor:
      alignment < 0
        ? [grid.orientation === 'isometric' ? 0.5 : 0, 1]
        : [(alignment % 3) / 2, Math.floor(alignment / 3) / 2],
  };
}
