// Loads the tilesets and templates that a map refers to, each only once.

import { describe } from '../../../../engine/describe.js';
import { aWholeNumber } from '../../../../engine/rules.js';
import { candidateKeys } from '../../../candidate-keys.js';
import { codeOf, FLAG_BITS, type Tileset } from '../../../tile-maps/map-tile.js';
import { Palette } from '../../../tile-maps/palette.js';
import { awaitInOrder, MAX_TILE_ID, type MapFiles, namedFields, withErrorLocation } from '../map-files.js';
import { openTiled } from './as-json.js';
import type { RawMap } from './read-raw-map.js';
import { readTileset, type TiledTileset } from './read-tileset.js';
import { loadTemplates, type Template } from './template.js';
import { anId } from './tile-ids.js';

export interface MapTemplate extends Template {
  /** The template's tile as a cell value of this map, or 0 if it has none. */
  readonly code: number;
}

export interface MapDependencies {
  readonly palette: Palette;
  /** Keyed by the file name that objects refer to. */
  readonly templates: ReadonlyMap<string, MapTemplate>;
}

const aFirstId = aWholeNumber(1, MAX_TILE_ID);

/** Names the first layer that uses a tileset, as a suffix for an error message. */
function describeUser({ fields, allLayers }: RawMap, firstId: number): string {
  const starts = fields.list('tilesets').map((set) => Number((set as { firstgid?: unknown } | null)?.firstgid));
  const end = starts.reduce((lowest, start) => (start > firstId ? Math.min(lowest, start) : lowest), Infinity);
  const isInTileset = (code: number): boolean => code >>> FLAG_BITS >= firstId && code >>> FLAG_BITS < end;
  const user = allLayers.find(
    ({ used, objects }) =>
      [...used.keys()].some(isInTileset) ||
      objects.some((object) => isInTileset(codeOf(object.number('gid', anId, 0)))),
  );
  return user ? `, which ${user.fields.location} uses` : '';
}

export async function loadDependencies(key: string, rawMap: RawMap, files: MapFiles): Promise<MapDependencies> {
  const external = new Map<string, Promise<TiledTileset>>();
  const loadTileset = (from: string, name: string): Promise<TiledTileset> => {
    const [fileKey] = candidateKeys(from, name);
    const read = async (): Promise<TiledTileset> => {
      const file = await files.read(from, name);
      return readTileset(openTiled(file.content, 'tileset'), file.key, files, rawMap.grid);
    };
    if (!external.has(fileKey)) external.set(fileKey, read());
    return external.get(fileKey) as Promise<TiledTileset>;
  };

  const loadListed = async (value: unknown) => {
    const source = namedFields('', 'tileset', value, 'source');
    const fields = source.has('source') ? source : namedFields('', 'tileset', value, 'name');
    const firstId = fields.number('firstgid', aFirstId);
    const name = fields === source && fields.fileName('source');
    const read = () =>
      name ? loadTileset(key, name) : readTileset(namedFields('', 'tileset', value, 'name'), key, files, rawMap.grid);
    const set = await read().catch((cause) => {
      const reason = (cause as Error).message.replace(`${fields.location}: `, '');
      throw new Error(`${fields.location}${describeUser(rawMap, firstId)}: ${reason}`, { cause });
    });
    return { firstId, set };
  };

  const findTile = async (template: Template) => {
    const code = codeOf(template.object.number('gid', anId, 0));
    if (code === 0) return { ...template, code, set: undefined };
    const tileset = template.root.fields('tileset');
    const [source, firstId] = [tileset.fileName('source'), tileset.number('firstgid', aFirstId, 1)];
    const set = await withErrorLocation(`tileset ${describe(source)}`, () => loadTileset(template.key, source));
    const index = (code >>> FLAG_BITS) - firstId;
    if (index < 0 || !set.textureOf(index)) template.object.throwInvalid('gid', `a tile of ${describe(source)}`);
    return { ...template, code: code - (firstId << FLAG_BITS), set };
  };

  const tilesetsPromise = awaitInOrder(rawMap.fields.list('tilesets', []).map(loadListed));
  const templatesPromise = loadTemplates(
    rawMap.allLayers.flatMap(({ objects }) => objects),
    key,
    files,
    findTile,
  );
  await awaitInOrder<unknown>([tilesetsPromise, templatesPromise]);

  const listed = await tilesetsPromise;
  // A tileset that only a template uses gets ids above every id in the map, so that an invalid id stays invalid.
  let nextId = listed.reduce((highest, { firstId, set }) => Math.max(highest, firstId + set.span), 1);
  for (const { used, objects } of rawMap.allLayers) {
    for (const code of [...used.keys(), ...objects.map((object) => codeOf(object.number('gid', anId, 0)))])
      nextId = Math.max(nextId, (code >>> FLAG_BITS) + 1);
  }
  const templates = new Map<string, MapTemplate>();
  for (const [name, { set, code, ...template }] of await templatesPromise) {
    if (set && !listed.some((other) => other.set === set)) {
      listed.push({ firstId: nextId, set });
      nextId += set.span;
    }
    const firstId = listed.find((other) => other.set === set)?.firstId ?? 0;
    templates.set(name, { ...template, code: (code + (firstId << FLAG_BITS)) | 0 });
  }
  return {
    palette: new Palette(
      key,
      listed.map(({ firstId, set }): Tileset => ({ ...set, firstId })),
    ),
    templates,
  };
}
