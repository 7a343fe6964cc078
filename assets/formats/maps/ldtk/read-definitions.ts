import type { Texture } from '../../../../engine/drawing/texture.js';
import { aWholeNumber } from '../../../../engine/rules.js';
import type { MapTile, TileDefinition, Tileset } from '../../../tile-maps/map-tile.js';
import { Palette } from '../../../tile-maps/palette.js';
import { coerceNumber, Fields, throwInvalid } from '../../fields.js';
import {
  aTileSize,
  awaitInOrder,
  MAX_TILE_ID,
  type MapFiles,
  namedFields,
  propertiesOf,
  withErrorLocation,
} from '../map-files.js';
import type { OpenedLevel } from './read-outline.js';

export interface LdtkTileset extends Tileset {
  /** Null for LDtk's built-in icons, which are not in the project, and for an unused tileset. */
  readonly image: Texture | null;
  readonly span: number;
}

/** The definitions that a project's levels share, keyed by `uid`. */
export interface Definitions {
  readonly key: string;
  readonly palette: Palette;
  readonly tilesets: ReadonlyMap<number, LdtkTileset>;
  readonly layers: ReadonlyMap<number, Fields>;
  readonly entities: ReadonlyMap<number, Fields>;
  /** The values of each IntGrid layer, represented as a tileset without an image. */
  readonly values: ReadonlyMap<number, LdtkTileset>;
  /** A cache of the tiles that entities use, keyed by their textures and their layouts. */
  readonly entityTiles: Map<string, MapTile>;
}

export const aUid = aWholeNumber(0);
const anIndex = aWholeNumber(0, MAX_TILE_ID);
const aDimension = aWholeNumber(0, 16384);

function describeTiles(set: Fields, textureOf: Tileset['textureOf']): Map<number, TileDefinition> {
  const tags = new Map<number, string[]>();
  const data = new Map<number, string>();
  for (const tag of set.list('enumTags', []).map((value) => namedFields(set.location, 'tag', value, 'enumValueId'))) {
    for (const index of tag.list('tileIds').map(coerceNumber) as number[]) {
      if (!anIndex.accepts(index)) throwInvalid(`${tag.location}: a tile`, index, anIndex.expects);
      tags.set(index, [...(tags.get(index) ?? []), tag.text('enumValueId')]);
    }
  }
  for (const customData of set
    .list('customData', [])
    .map((value) => new Fields(`${set.location}: a tile's data`, value)))
    data.set(customData.number('tileId', anIndex), customData.text('data'));
  const annotated = new Map<number, TileDefinition>();
  for (const index of new Set([...tags.keys(), ...data.keys()])) {
    const [texture, tileTags = []] = [textureOf(index), tags.get(index)];
    const properties = propertiesOf(
      data.has(index) ? [['data', data.get(index)]] : [],
      tileTags.map((tag) => [tag, true]),
    );
    if (texture) annotated.set(index, { texture, type: tileTags[0], properties });
  }
  return annotated;
}

function readTileset(set: Fields, image: Texture | null, firstId: number): LdtkTileset {
  const tileSize = set.number('tileGridSize', aTileSize);
  const [padding, step] = [set.number('padding', aDimension, 0), tileSize + set.number('spacing', aDimension, 0)];
  // Old projects give only the size of the image.
  const [columns, rows] = ['Wid', 'Hei'].map((side) =>
    set.has(`__c${side}`) || !set.has(`px${side}`)
      ? set.number(`__c${side}`, aDimension)
      : Math.max(Math.ceil((set.number(`px${side}`, aDimension) - 2 * padding) / step), 0),
  );
  const span = columns * rows;
  const textureOf = (index: number): Texture | undefined => {
    const [x, y] = [padding + (index % columns) * step, padding + Math.floor(index / columns) * step];
    if (!image || index >= span || x >= image.width || y >= image.height) return undefined;
    // LDtk includes partial tiles at the image's edge.
    return image.frame({
      x,
      y,
      width: Math.min(tileSize, image.width - x),
      height: Math.min(tileSize, image.height - y),
    });
  };
  return {
    name: set.text('identifier'),
    firstId,
    span,
    image,
    maxTileSize: tileSize,
    textureOf,
    annotated: describeTiles(set, textureOf),
  };
}

function readIntGridValues(layer: Fields, firstId: number): LdtkTileset {
  const groups = layer.list('intGridValuesGroups', []).map((value) => new Fields(`${layer.location}: a group`, value));
  const annotated = new Map<number, TileDefinition>();
  let span = 1;
  for (const [index, given] of layer.list('intGridValues', []).entries()) {
    const fields = new Fields(`${layer.location}: a value`, given);
    const value = fields.number('value', aWholeNumber(1, MAX_TILE_ID), index + 1);
    const group = groups
      .find((candidate) => candidate.number('uid', aUid) === fields.number('groupUid', aUid, 0))
      ?.text('identifier', '');
    const properties = propertiesOf(
      [
        ['value', value],
        ['color', fields.text('color', '')],
      ],
      group ? [[group, true]] : [],
    );
    annotated.set(value, { texture: null, type: fields.text('identifier', '') || `${value}`, properties });
    span = Math.max(span, value + 1);
  }
  return {
    name: layer.text('identifier'),
    firstId,
    span,
    image: null,
    maxTileSize: 0,
    textureOf: () => undefined,
    annotated,
  };
}

/** For each tileset in use, the first layer that uses it. */
function findUsers(levels: readonly OpenedLevel[]): Map<number, Fields> {
  const users = new Map<number, Fields>();
  for (const layer of levels.flatMap(({ layers }) => layers).reverse()) {
    if (layer.has('__tilesetDefUid')) users.set(layer.number('__tilesetDefUid', aUid), layer);
    for (const value of layer.list('entityInstances', [])) {
      const entity = namedFields(layer.location, 'entity', value, '__identifier');
      if (entity.has('__tile')) users.set(entity.fields('__tile').number('tilesetUid', aUid), layer);
    }
  }
  return users;
}

export async function readDefinitions(
  key: string,
  project: Fields,
  levels: readonly OpenedLevel[],
  files: MapFiles,
): Promise<Definitions> {
  const [sets, layers] = ['tileset', 'layer'].map((noun) =>
    project
      .fields('defs')
      .list(`${noun}s`, [])
      .map((value) => namedFields('', noun, value, 'identifier')),
  );
  const users = findUsers(levels);
  const images = await awaitInOrder(
    sets.map(async (set) => {
      const user = users.get(set.number('uid', aUid));
      if (!user || !set.has('relPath')) return null;
      const name = set.fileName('relPath');
      return withErrorLocation(`${set.location}, which ${user.location} uses`, () => files.image(key, name));
    }),
  );
  const entities = project
    .fields('defs')
    .list('entities', [])
    .map((value) => namedFields('', 'entity', value, 'identifier'));
  let nextId = 1;
  const entryOf = (owner: Fields, tileset: LdtkTileset): [number, LdtkTileset] => {
    nextId += tileset.span;
    if (nextId > MAX_TILE_ID)
      throw new RangeError(`${owner.location} takes the project past its limit of ${MAX_TILE_ID} tiles`);
    return [owner.number('uid', aUid), tileset];
  };
  const tilesets = new Map(sets.map((set, index) => entryOf(set, readTileset(set, images[index], nextId))));
  const values = new Map(layers.map((layer) => entryOf(layer, readIntGridValues(layer, nextId))));
  const palette = new Palette(
    key,
    [...tilesets.values(), ...values.values()].filter(({ span }) => span > 0),
  );
  return {
    key,
    palette,
    entities: new Map(entities.map((entity) => [entity.number('uid', aUid), entity])),
    entityTiles: new Map(),
    tilesets,
    values,
    layers: new Map(layers.map((layer) => [layer.number('uid', aUid), layer])),
  };
}
