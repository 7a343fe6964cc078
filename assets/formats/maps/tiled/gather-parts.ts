// Reads the tilesets and templates that a map names, each once.
import { describe } from '../../../../engine/describe.js';
import { aWholeNumber } from '../../../../engine/rules.js';
import { codeOf, FLAG_BITS, type Tileset } from '../../../tile-maps/map-tile.js';
import { Palette } from '../../../tile-maps/palette.js';
import { candidateKeys } from '../../../urls.js';
import { inOrder, MAX_TILE_ID, type MapFiles, partOf, within } from '../map-files.js';
import { openTiled } from './as-json.js';
import type { MapDraft } from './read-draft.js';
import { readTileset, type TiledTileset } from './read-tileset.js';
import { loadTemplates, type Template } from './template.js';
import { anId } from './tile-ids.js';

export interface MapTemplate extends Template {
  /** Its tile as a cell of this map would hold it, or 0. */
  readonly code: number;
}

export interface MapParts {
  readonly palette: Palette;
  /** By the name that objects give. */
  readonly templates: ReadonlyMap<string, MapTemplate>;
}

const aFirstId = aWholeNumber(1, MAX_TILE_ID);

/** Finishes an error about a tileset with the first layer that would need it. */
function userOf({ fields, allLayers }: MapDraft, firstId: number): string {
  const starts = fields.list('tilesets').map((set) => Number((set as { firstgid?: unknown } | null)?.firstgid));
  const end = starts.reduce((least, start) => (start > firstId ? Math.min(least, start) : least), Infinity);
  const isIn = (code: number): boolean => code >>> FLAG_BITS >= firstId && code >>> FLAG_BITS < end;
  const user = allLayers.find(
    ({ used, objects }) =>
      [...used.keys()].some(isIn) || objects.some((object) => isIn(codeOf(object.number('gid', anId, 0)))),
  );
  return user ? `, which ${user.fields.place} uses` : '';
}

export async function gatherParts(key: string, draft: MapDraft, files: MapFiles): Promise<MapParts> {
  const external = new Map<string, Promise<TiledTileset>>();
  const loadTileset = (from: string, name: string): Promise<TiledTileset> => {
    const [address] = candidateKeys(from, name);
    const read = async (): Promise<TiledTileset> => {
      const file = await files.read(from, name);
      return readTileset(openTiled(file.content, 'tileset'), file.key, files, draft.grid);
    };
    if (!external.has(address)) external.set(address, read());
    return external.get(address) as Promise<TiledTileset>;
  };

  const loadListed = async (value: unknown) => {
    const source = partOf('', 'tileset', value, 'source');
    const fields = source.has('source') ? source : partOf('', 'tileset', value, 'name');
    const firstId = fields.number('firstgid', aFirstId);
    const name = fields === source && fields.fileName('source');
    const read = () =>
      name ? loadTileset(key, name) : readTileset(partOf('', 'tileset', value, 'name'), key, files, draft.grid);
    const set = await read().catch((cause) => {
      const fault = (cause as Error).message.replace(`${fields.place}: `, '');
      throw new Error(`${fields.place}${userOf(draft, firstId)}: ${fault}`, { cause });
    });
    return { firstId, set };
  };

  const findTile = async (template: Template) => {
    const code = codeOf(template.object.number('gid', anId, 0));
    if (code === 0) return { ...template, code, set: undefined };
    const tileset = template.root.fields('tileset');
    const [source, firstId] = [tileset.fileName('source'), tileset.number('firstgid', aFirstId, 1)];
    const set = await within(`tileset ${describe(source)}`, () => loadTileset(template.key, source));
    const index = (code >>> FLAG_BITS) - firstId;
    if (index < 0 || !set.textureOf(index)) template.object.throwInvalid('gid', `a tile of ${describe(source)}`);
    return { ...template, code: code - (firstId << FLAG_BITS), set };
  };

  const listing = inOrder(draft.fields.list('tilesets', []).map(loadListed));
  const finding = loadTemplates(
    draft.allLayers.flatMap(({ objects }) => objects),
    key,
    files,
    findTile,
  );
  await inOrder<unknown>([listing, finding]);

  const listed = await listing;
  // A tileset that only a template has comes after every id in the map, so that a wrong one is still wrong.
  let nextId = listed.reduce((most, { firstId, set }) => Math.max(most, firstId + set.span), 1);
  for (const { used, objects } of draft.allLayers) {
    for (const code of [...used.keys(), ...objects.map((object) => codeOf(object.number('gid', anId, 0)))])
      nextId = Math.max(nextId, (code >>> FLAG_BITS) + 1);
  }
  const templates = new Map<string, MapTemplate>();
  for (const [name, { set, code, ...template }] of await finding) {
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
