// What the readers of maps share.
import { describe, messageOf } from '../../../engine/describe.js';
import type { Texture } from '../../../engine/drawing/texture.js';
import { aNumberFrom, aWholeNumber } from '../../../engine/rules.js';
import { BLOCK, FURTHEST_CELL } from '../../tile-maps/cells.js';
import type { MapProperties, MapValue } from '../../tile-maps/map-tile.js';
import { Fields, unquoted } from '../fields.js';
import type { Content } from '../recognize.js';

/** The most cells that a map may have, over all its layers and levels. */
export const MAX_CELLS = 16_777_216;

export const MAX_TILE_ID = 0x0fffffff;

/** Holds the line of a part that came from XML. No attribute can have this name. */
export const LINE = '#line';

export const aCellCount = aWholeNumber(0, FURTHEST_CELL);
export const aTileSide = aWholeNumber(1, 65536);
export const aDistance = aNumberFrom(-1e9, 1e9);
export const aSize = aNumberFrom(0, 1e9);
export const aFraction = aNumberFrom(0, 1);

/** How a reader gets the files that a map names. `from` is the key of the file that has the name in it. */
export interface MapFiles {
  read(from: string, name: string): Promise<{ readonly key: string; readonly content: Content }>;
  /** Pixels of the colour `clear`, as 0xRRGGBB, are made transparent. */
  image(from: string, name: string, clear?: number): Promise<Texture>;
}

/** Counts cells before any room is made for them. They are kept in whole blocks, and so are counted in those. */
export class CellBudget {
  #spent = 0;

  spend(place: string, columns: number, rows: number): void {
    this.#spent += Math.ceil(columns / BLOCK) * Math.ceil(rows / BLOCK) * BLOCK * BLOCK;
    if (this.#spent <= MAX_CELLS) return;
    throw new RangeError(
      `${place} is ${columns}x${rows} cells, which takes the map past its limit of ${MAX_CELLS} cells in all layers`,
    );
  }
}

/** A layer, an object or the like, as errors should name it: by the value of `key`, and by its line if that is known. */
export function partOf(outer: string, noun: string, value: unknown, key: string): Fields {
  const prefix = outer ? `${outer}: ` : '';
  const fields = new Fields(`${prefix}${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`, value);
  const name = describe(key === 'id' ? (unquoted(fields.get(key)) ?? 0) : (fields.get(key) ?? ''));
  const line = typeof fields.get(LINE) === 'number' ? ` (line ${fields.get(LINE)})` : '';
  return new Fields(`${prefix}${noun} ${name}${line}`, value);
}

/** Has an error say where it arose. */
export async function within<Result>(place: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    throw new Error(`${place}: ${messageOf(cause)}`, { cause });
  }
}

/** Waits for them all, so that the error is the first in the file and not the first to arrive. */
export async function inOrder<Result>(works: readonly Promise<Result>[]): Promise<Result[]> {
  return (await Promise.allSettled(works)).map((result) => {
    if (result.status === 'rejected') throw result.reason;
    return result.value;
  });
}

/** Later ones win. It has no prototype, so any name is only a name. */
export function propertiesOf(...lists: Iterable<readonly [string, MapValue | undefined]>[]): MapProperties {
  return Object.assign(Object.create(null), ...lists.map(Object.fromEntries));
}

/** A stored colour from #RRGGBB or #AARRGGBB. The # may be left off. */
export function readMapColor(fields: Fields, name: string, fallback: number): number {
  if (!fields.has(name)) return fallback;
  const parts = /^\s*#?([\da-f]{2})?([\da-f]{6})\s*$/i.exec(fields.text(name));
  if (!parts)
    throw new SyntaxError(
      `${fields.subjectOf(name)} is ${describe(fields.get(name))}, but it must be a colour such as #ff8000`,
    );
  return (255 - Number.parseInt(parts[1] ?? 'ff', 16)) * 0x1000000 + Number.parseInt(parts[2], 16);
}
