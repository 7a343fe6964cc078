// Limits, rules and functions that the Tiled and LDtk readers share.
import { describe, messageOf } from '../../../engine/describe.js';
import type { Texture } from '../../../engine/drawing/texture.js';
import { WHITE } from '../../../engine/maths/stored-color.js';
import { aNumberFrom, aWholeNumber } from '../../../engine/rules.js';
import { BLOCK_SIZE, MAX_CELL_COORDINATE } from '../../tile-maps/cells.js';
import type { LayerTraits } from '../../tile-maps/map-layer.js';
import type { MapProperties, MapValue } from '../../tile-maps/map-tile.js';
import { coerceNumber, Fields, isObject } from '../fields.js';
import type { Content } from '../recognize.js';

/** The maximum number of cells in a map, summed over all its layers and levels. */
export const MAX_CELLS = 16_777_216;

export const MAX_TILE_ID = 0x0fffffff;

/** The key under which an element's XML line number is stored. It is not a valid attribute name, so it cannot clash. */
export const LINE = '#line';

export const aCellCount = aWholeNumber(0, MAX_CELL_COORDINATE);
export const aTileSize = aWholeNumber(1, 65536);
export const aDistance = aNumberFrom(-1e9, 1e9);
export const aSize = aNumberFrom(0, 1e9);
export const aFraction = aNumberFrom(0, 1);

export const DEFAULT_TRAITS: LayerTraits = {
  ...{ name: '', type: '', x: 0, y: 0, visible: true, opacity: 1, tint: WHITE },
  ...{ blend: 'normal', parallaxX: 1, parallaxY: 1, properties: {} },
};

/** How a reader loads the files that a map refers to. `from` is the key of the file that contains the name. */
export interface MapFiles {
  read(from: string, name: string): Promise<{ readonly key: string; readonly content: Content }>;
  /** Pixels of the colour `clear`, as 0xRRGGBB, are made transparent. */
  image(from: string, name: string, clear?: number): Promise<Texture>;
  /** The names of the files beside a Tiled world, for its patterns to match. */
  listFolder(): Promise<readonly unknown[]>;
}

/** Whether a map file is a Tiled world. Older worlds have no "type". */
export const isWorld = ({ syntax, value }: Content): boolean =>
  syntax === 'json' &&
  isObject(value) &&
  (value.type === 'world' || (!value.layers && ['maps', 'patterns'].some((name) => Object.hasOwn(value, name))));

/**
 * Enforces `MAX_CELLS` before any memory is allocated. Cells are stored in whole blocks, so whole blocks are counted.
 */
export class CellBudget {
  #spent = 0;

  spend(location: string, columns: number, rows: number): void {
    this.#spent += Math.ceil(columns / BLOCK_SIZE) * Math.ceil(rows / BLOCK_SIZE) * BLOCK_SIZE * BLOCK_SIZE;
    if (this.#spent <= MAX_CELLS) return;
    throw new RangeError(
      `${location} is ${columns}x${rows} cells, which takes the map past its limit of ${MAX_CELLS} cells in all layers`,
    );
  }
}

/**
 * Wraps a layer, an object or a similar part, so that errors name it by the value of `key` and by its line, if known.
 */
export function namedFields(outer: string, noun: string, value: unknown, key: string): Fields {
  const prefix = outer ? `${outer}: ` : '';
  const fields = new Fields(`${prefix}${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`, value);
  const name = describe(key === 'id' ? (coerceNumber(fields.get(key)) ?? 0) : (fields.get(key) ?? ''));
  const line = typeof fields.get(LINE) === 'number' ? ` (line ${fields.get(LINE)})` : '';
  return new Fields(`${prefix}${noun} ${name}${line}`, value);
}

/** Prefixes any error from `work` with the location. */
export async function withErrorLocation<Result>(location: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    throw new Error(`${location}: ${messageOf(cause)}`, { cause });
  }
}

/** Like `Promise.all`, but reports the first error in list order, so that the error does not depend on timing. */
export async function awaitInOrder<Result>(promises: readonly Promise<Result>[]): Promise<Result[]> {
  return (await Promise.allSettled(promises)).map((result) => {
    if (result.status === 'rejected') throw result.reason;
    return result.value;
  });
}

/** Merges properties, and later ones win. The result has no prototype, so any property name is safe. */
export function propertiesOf(...lists: Iterable<readonly [string, MapValue | undefined]>[]): MapProperties {
  return Object.assign(Object.create(null), ...lists.map(Object.fromEntries));
}

/** Parses #RRGGBB or #AARRGGBB into the engine's stored colour format. The # is optional. */
export function readMapColor(fields: Fields, name: string, fallback: number): number {
  if (!fields.has(name)) return fallback;
  const parts = /^\s*#?([\da-f]{2})?([\da-f]{6})\s*$/i.exec(fields.text(name));
  if (!parts)
    throw new SyntaxError(
      `${fields.subjectOf(name)} is ${describe(fields.get(name))}, but it must be a colour such as #ff8000`,
    );
  return (255 - Number.parseInt(parts[1] ?? 'ff', 16)) * 0x1000000 + Number.parseInt(parts[2], 16);
}
