import type { Texture } from '../../../../engine/drawing/texture.js';
import { Box } from '../../../../engine/geometry/box.js';
import { WHITE } from '../../../../engine/maths/stored-color.js';
import { cos, sin } from '../../../../engine/maths/trigonometry.js';
import { aWholeNumber, zeroOrMore } from '../../../../engine/rules.js';
import type { TileFacts, TileShape, Tileset } from '../../../tile-maps/map-tile.js';
import type { TileGrid } from '../../../tile-maps/tile-grid.js';
import { Fields, isObject } from '../../fields.js';
import { aTileSide, inOrder, MAX_TILE_ID, type MapFiles, partOf, readMapColor } from '../map-files.js';
import { readProperties } from './properties.js';
import { readChoice } from './read-draft.js';
import { readOutline } from './read-shape.js';
import { applyTemplate, loadTemplates, type Template } from './template.js';

export interface TiledTileset extends Omit<Tileset, 'firstId'> {
  /** One more than its highest index. */
  readonly span: number;
  /** The point of a tile object that lies at its place, as fractions of its size. */
  readonly anchor: readonly [number, number];
}

const anIndex = aWholeNumber(0, MAX_TILE_ID);
const ALIGNMENTS = 'unspecified topleft top topright left center right bottomleft bottom bottomright'.split(' ');

/** The image that a tileset, a tile or a layer names, if it names one. */
export async function loadImage(owner: Fields, from: string, files: MapFiles): Promise<Texture | null> {
  if (!owner.has('image')) return null;
  const clear = owner.has('transparentcolor') ? readMapColor(owner, 'transparentcolor', 0) & WHITE : undefined;
  return files.image(from, owner.fileName('image'), clear);
}

/** Before version 1.2, JSON kept tiles in an object, and their properties in another. */
function listTiles(set: Fields): Fields[] {
  let listed = isObject(set.get('tiles')) ? [] : set.list('tiles', []);
  if (listed.length === 0) {
    const [tiles, properties] = [set.fields('tiles', {}), set.fields('tileproperties', {})];
    const ids = new Set([tiles, properties].flatMap(({ values }) => Object.keys(values)));
    listed = [...ids].map((id) => ({ properties: properties.get(id), ...tiles.fields(id, {}).values, id }));
  }
  return listed.map((tile) => partOf(set.place, 'tile', tile, 'id'));
}

function listShapes(tile: Fields): Fields[] {
  const listed = tile.fields('objectgroup', {}).list('objects', []);
  return listed.map((value) => partOf(tile.place, 'object', value, 'id'));
}

/** Collision is between upright boxes, so any other shape counts as the box round it. */
function readShapes(tile: Fields, from: string, templates: ReadonlyMap<string, Template>): TileShape[] | undefined {
  const shapes = listShapes(tile).flatMap((own) => {
    const { object, properties } = applyTemplate(own, from, templates);
    const [x, y] = [object.number('x', undefined, 0), object.number('y', undefined, 0)];
    const { corners, rotation } = readOutline(object);
    const [cosine, sine] = [cos(rotation), sin(rotation)];
    const box = new Box();
    // Rounded, since a quarter turn is a hair off.
    const tidy = (value: number): number => Math.round(value * 4096) / 4096;
    for (const corner of corners)
      box.addPoint(tidy(x + corner.x * cosine - corner.y * sine), tidy(y + corner.x * sine + corner.y * cosine));
    const { width, height } = box;
    return width > 0 && height > 0 ? { x: box.x, y: box.y, width, height, properties } : [];
  });
  return shapes.length > 0 ? shapes : undefined;
}

function readFrames(tile: Fields, textureOf: (index: number) => Texture | undefined): TileFacts['frames'] {
  let end = 0;
  const frames = tile.list('animation', []).map((value) => {
    const frame = new Fields(`${tile.place}: a frame`, value);
    const texture = textureOf(frame.number('tileid', anIndex)) ?? frame.throwInvalid('tileid', 'a tile of the tileset');
    end += frame.number('duration', zeroOrMore);
    return { texture, end };
  });
  return end > 0 && end < Infinity ? frames : undefined;
}

/** Cuts a tileset's one image into tiles. */
function cutSheet(set: Fields, image: Texture): Pick<TiledTileset, 'span' | 'longestSide' | 'textureOf'> {
  const [width, height] = [set.number('tilewidth', aTileSide), set.number('tileheight', aTileSide)];
  const [margin, spacing] = [set.number('margin', anIndex, 0), set.number('spacing', anIndex, 0)];
  const fit = (length: number, side: number): number =>
    Math.max(Math.floor((length - margin + spacing) / (side + spacing)), 0);
  // As in Tiled, the image says how many there are, whatever the file remembers.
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
  return { span, longestSide: Math.max(width, height), textureOf };
}

/** Loads the images of a tileset that has one for each tile. */
async function loadCollection(
  tiles: readonly Fields[],
  from: string,
  files: MapFiles,
): Promise<ReturnType<typeof cutSheet>> {
  const images = await inOrder(tiles.map((tile) => loadImage(tile, from, files)));
  const textures = new Map<number, Texture>();
  let [span, longestSide] = [0, 1];
  for (const [at, tile] of tiles.entries()) {
    const [image, index] = [images[at], tile.number('id', anIndex)];
    if (!image) continue;
    const [x, y] = [tile.number('x', anIndex, 0), tile.number('y', anIndex, 0)];
    const [width, height] = [
      tile.number('width', aTileSide, image.width),
      tile.number('height', aTileSide, image.height),
    ];
    textures.set(index, image.cut(tile.place, { x, y, width, height }));
    [span, longestSide] = [Math.max(span, index + 1), Math.max(longestSide, width, height)];
  }
  return { span, longestSide, textureOf: (index) => textures.get(index) };
}

/** `from` is the key of the file that it is in, and `grid` that of the map that uses it. */
export async function readTileset(set: Fields, from: string, files: MapFiles, grid: TileGrid): Promise<TiledTileset> {
  const tiles = listTiles(set);
  const image = await loadImage(set, from, files);
  const sheet = image ? cutSheet(set, image) : await loadCollection(tiles, from, files);
  const templates = await loadTemplates(tiles.flatMap(listShapes), from, files, (template) => template);
  const described = new Map<number, TileFacts>();
  for (const tile of tiles) {
    const index = tile.number('id', anIndex);
    const texture = sheet.textureOf(index);
    // Tiled keeps what was said of tiles that a smaller image no longer has.
    if (!texture) continue;
    const type = tile.text('type', '') || tile.text('class', '');
    const [shapes, frames] = [readShapes(tile, from, templates), readFrames(tile, sheet.textureOf)];
    described.set(index, { texture, type, properties: readProperties(tile, from), shapes, frames });
  }
  const offset = set.fields('tileoffset', {});
  const alignment = ALIGNMENTS.indexOf(readChoice(set, 'objectalignment', ALIGNMENTS)) - 1;
  return {
    ...sheet,
    name: set.text('name', ''),
    properties: readProperties(set, from),
    described,
    offsetX: offset.number('x', aWholeNumber(-65536, 65536), 0),
    offsetY: offset.number('y', aWholeNumber(-65536, 65536), 0),
    fitted: readChoice(set, 'tilerendersize', ['tile', 'grid']) === 'grid' ? grid : undefined,
    keepsShape: readChoice(set, 'fillmode', ['stretch', 'preserve-aspect-fit']) !== 'stretch',
    isHexagonal: grid.orientation === 'hexagonal',
    anchor:
      alignment < 0
        ? [grid.orientation === 'isometric' ? 0.5 : 0, 1]
        : [(alignment % 3) / 2, Math.floor(alignment / 3) / 2],
  };
}
