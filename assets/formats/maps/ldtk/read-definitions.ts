import { describe } from '../../../../engine/describe.js';
import type { Texture } from '../../../../engine/drawing/texture.js';
import { aWholeNumber } from '../../../../engine/rules.js';
import type { MapTile, TileFacts, Tileset } from '../../../tile-maps/map-tile.js';
import { Palette } from '../../../tile-maps/palette.js';
import { Fields, throwInvalid, unquoted } from '../../fields.js';
import { aTileSide, inOrder, MAX_TILE_ID, type MapFiles, partOf, propertiesOf, within } from '../map-files.js';
import type { OpenedLevel } from './read-outline.js';

export interface Sheet extends Tileset {
  /** Null for the editor's own icons, which are not in the project, and for a tileset that nothing uses. */
  readonly image: Texture | null;
  readonly span: number;
}

/** What a project's levels share, each by its `uid`. */
export interface Definitions {
  readonly key: string;
  readonly palette: Palette;
  readonly sheets: ReadonlyMap<number, Sheet>;
  readonly layers: ReadonlyMap<number, Fields>;
  /** An int grid's values are the tiles of a tileset with no image. */
  readonly values: ReadonlyMap<number, Sheet>;
  /** Those that entities have asked for so far, by their textures' keys. */
  readonly pictures: Map<string, MapTile>;
}

export const aUid = aWholeNumber(0);
const anIndex = aWholeNumber(0, MAX_TILE_ID);
const aSide = aWholeNumber(0, 16384);

function describeTiles(set: Fields, textureOf: Tileset['textureOf']): Map<number, TileFacts> {
  const tags = new Map<number, string[]>();
  const data = new Map<number, string>();
  for (const tag of set.list('enumTags', []).map((value) => partOf(set.place, 'tag', value, 'enumValueId'))) {
    for (const index of tag.list('tileIds').map(unquoted) as number[]) {
      if (!anIndex.accepts(index)) throwInvalid(`${tag.place}: a tile`, index, anIndex.expects);
      tags.set(index, [...(tags.get(index) ?? []), tag.text('enumValueId')]);
    }
  }
  for (const note of set.list('customData', []).map((value) => new Fields(`${set.place}: a tile's data`, value)))
    data.set(note.number('tileId', anIndex), note.text('data'));
  const described = new Map<number, TileFacts>();
  for (const index of new Set([...tags.keys(), ...data.keys()])) {
    const [texture, own = []] = [textureOf(index), tags.get(index)];
    const properties = propertiesOf(
      data.has(index) ? [['data', data.get(index)]] : [],
      own.map((tag) => [tag, true]),
    );
    if (texture) described.set(index, { texture, type: own[0], properties });
  }
  return described;
}

function readSheet(set: Fields, image: Texture | null, firstId: number): Sheet {
  const side = set.number('tileGridSize', aTileSide);
  const [padding, step] = [set.number('padding', aSide, 0), side + set.number('spacing', aSide, 0)];
  const columns = set.number('__cWid', aSide);
  const span = columns * set.number('__cHei', aSide);
  const textureOf = (index: number): Texture | undefined => {
    const [x, y] = [padding + (index % columns) * step, padding + Math.floor(index / columns) * step];
    if (!image || index >= span || x >= image.width || y >= image.height) return undefined;
    // LDtk counts a tile that the image's edge cuts short.
    return image.frame({ x, y, width: Math.min(side, image.width - x), height: Math.min(side, image.height - y) });
  };
  return {
    name: set.text('identifier'),
    firstId,
    span,
    image,
    longestSide: side,
    textureOf,
    described: describeTiles(set, textureOf),
  };
}

function readValues(layer: Fields, firstId: number): Sheet {
  const groups = layer.list('intGridValuesGroups', []).map((value) => new Fields(`${layer.place}: a group`, value));
  const described = new Map<number, TileFacts>();
  let span = 1;
  for (const [at, given] of layer.list('intGridValues', []).entries()) {
    const fields = new Fields(`${layer.place}: a value`, given);
    const value = fields.number('value', aWholeNumber(1, MAX_TILE_ID), at + 1);
    const group = groups
      .find((own) => own.number('uid', aUid) === fields.number('groupUid', aUid, 0))
      ?.text('identifier', '');
    const properties = propertiesOf(
      [
        ['value', value],
        ['color', fields.text('color', '')],
      ],
      group ? [[group, true]] : [],
    );
    described.set(value, { texture: null, type: fields.text('identifier', '') || `${value}`, properties });
    span = Math.max(span, value + 1);
  }
  return {
    name: layer.text('identifier'),
    firstId,
    span,
    image: null,
    longestSide: 0,
    textureOf: () => undefined,
    described,
  };
}

/** For each tileset, the first layer that shows any of it. */
function findUsers(levels: readonly OpenedLevel[]): Map<number, Fields> {
  const users = new Map<number, Fields>();
  for (const layer of levels.flatMap(({ layers }) => layers).reverse()) {
    if (layer.has('__tilesetDefUid')) users.set(layer.number('__tilesetDefUid', aUid), layer);
    for (const value of layer.list('entityInstances', [])) {
      const entity = partOf(layer.place, 'entity', value, '__identifier');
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
      .map((value) => partOf('', noun, value, 'identifier')),
  );
  const users = findUsers(levels);
  const images = await inOrder(
    sets.map(async (set) => {
      const user = users.get(set.number('uid', aUid));
      if (!user || !set.has('relPath')) return null;
      const name = set.fileName('relPath');
      return within(`${set.place}, which ${user.place} uses`, async () => {
        if (/\.ase(prite)?$/i.test(name)) throw new Error(`only the editor can read ${describe(name)}. Give it a PNG`);
        return files.image(key, name);
      });
    }),
  );
  let nextId = 1;
  const entryOf = (owner: Fields, sheet: Sheet): [number, Sheet] => {
    nextId += sheet.span;
    if (nextId > MAX_TILE_ID)
      throw new RangeError(`${owner.place} takes the project past its limit of ${MAX_TILE_ID} tiles`);
    return [owner.number('uid', aUid), sheet];
  };
  const sheets = new Map(sets.map((set, index) => entryOf(set, readSheet(set, images[index], nextId))));
  const values = new Map(layers.map((layer) => entryOf(layer, readValues(layer, nextId))));
  const palette = new Palette(
    key,
    [...sheets.values(), ...values.values()].filter(({ span }) => span > 0),
  );
  return {
    key,
    palette,
    pictures: new Map(),
    sheets,
    values,
    layers: new Map(layers.map((layer) => [layer.number('uid', aUid), layer])),
  };
}
