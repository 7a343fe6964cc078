// Upper estimates of memory, in bytes. They take a pointer for 8 bytes and a character for 2, which may be double the truth.

import type { Cells } from '../../../../assets/tile-maps/cells.js';
import type { PathLayer } from '../../../../engine/geometry/path-layer.js';
import type { SavedWorld } from '../../../../engine/world-state.js';

const SLOT = 8;
const BOXED = 16;
const OBJECT = 64;
/** A typed array's wrapper and its buffer's, or a function with a few captured variables. */
const OPAQUE = 256;
const MAP_ENTRY = 64;
/** With the samples that a hit test leaves on a path. */
const [LINE, CURVE] = [256, 2048];

const isObject = (value: unknown): value is object => Object(value) === value;

function estimatePrimitiveBytes(value: unknown): number {
  if (typeof value === 'string') return value ? 2 * BOXED + 2 * value.length : 0;
  return typeof value === 'number' && (value | 0) !== value ? BOXED : 0;
}

function estimatePathBytes(layer: PathLayer): number {
  let bytes = OPAQUE;
  const add = (amount: number) => (): void => {
    bytes += amount;
  };
  layer.trace({ moveTo: add(LINE), lineTo: add(LINE), bezierCurveTo: add(CURVE), closePath: add(LINE) });
  return bytes;
}

/** What an object holds, and what it takes besides. Paths and tiles keep theirs private, so they are asked. */
function open(value: object): [bytes: number, parts: unknown[]] {
  if (ArrayBuffer.isView(value)) return [OBJECT, [value.buffer]];
  if (value instanceof ArrayBuffer) return [OPAQUE + value.byteLength, []];
  if (typeof value === 'function') return [OPAQUE, []];
  if (Array.isArray(value)) return [OBJECT + (SLOT / 2) * value.length, value];
  if (value instanceof Map || value instanceof Set)
    return [OPAQUE + MAP_ENTRY * value.size, [...value.keys(), ...value.values()]];
  const known = value as Partial<Cells & HTMLCanvasElement & { kind: string; layers: PathLayer[] }>;
  if (known.getContext) return [4 * Number(known.width) * Number(known.height) || OPAQUE, []];
  // By descriptor, so that no getter of the game's is run.
  const parts = Object.values(Object.getOwnPropertyDescriptors(value)).map((property) => property.value);
  let bytes = OBJECT + SLOT * parts.length;
  if (known.kind === 'path' && known.layers?.[0]?.trace) {
    for (const layer of known.layers) bytes += estimatePathBytes(layer);
    parts.push(known.layers);
  }
  for (let row = Number(known.firstRow); known.bandOf && row <= Number(known.lastRow); row = (row | 15) + 1)
    parts.push(known.bandOf(row));
  return [bytes, parts];
}

/** All that can be reached from some values, less what is in `seen`, to which it adds. */
export function estimateBytes(values: Iterable<unknown>, seen = new Set<unknown>()): number {
  let total = 0;
  for (const waiting = [...values]; waiting.length > 0; ) {
    const value = waiting.pop();
    if (!isObject(value)) total += estimatePrimitiveBytes(value);
    else if (!seen.has(value)) {
      seen.add(value);
      const [bytes, parts] = open(value);
      total += bytes + SLOT * parts.length;
      for (const part of parts) waiting.push(part);
    }
  }
  return total;
}

const columnsOf = ({ stores, singles }: SavedWorld): unknown[] => [
  ...[...stores.values()].flatMap(({ present, columns }) => [present, ...columns]),
  ...[...singles.values()].flat(),
];

/** A snapshot's own copies. The objects in its `ref` fields are the world's, until the world lets go of them. */
export function estimateSnapshotBytes(snapshot: SavedWorld): number {
  const { random, entities, devices, input, pluginStates } = snapshot;
  let total = estimateBytes([random, entities, devices, input, [...pluginStates.values()]]);
  for (const column of columnsOf(snapshot)) {
    if (!Array.isArray(column)) total += estimateBytes([column]);
    else {
      total += OBJECT + SLOT * column.length;
      for (let row = 0; row < column.length; row++) total += estimatePrimitiveBytes(column[row]);
    }
  }
  return total;
}

function objectsOf(snapshot: SavedWorld): Set<unknown> {
  const objects = new Set<unknown>();
  for (const column of columnsOf(snapshot).filter(Array.isArray)) {
    for (let row = 0; row < column.length; row++)
      if (column[row] !== column[row - 1] && isObject(column[row])) objects.add(column[row]);
  }
  return objects;
}

/** The objects that a snapshot keeps alive, and the next one does not. */
export function estimateDroppedBytes(earlier: SavedWorld, later: SavedWorld): number {
  const [before, now] = [objectsOf(earlier), objectsOf(later)];
  const dropped = [...before].filter((object) => !now.has(object));
  if (dropped.length === 0) return 0;
  const fresh = [...now].filter((object) => !before.has(object));
  const world = later.origin.deref();
  const seen = now.add(world).add(globalThis);
  // A tween, for one, holds the world's own columns.
  for (const store of world?.registry.stores.values() ?? [])
    for (const part of [store, store.present, ...store.table.columns]) seen.add(part);
  // What took an object's place is likely to share parts with it, and those are still the world's.
  for (const object of fresh) seen.delete(object);
  estimateBytes(fresh, seen);
  return estimateBytes(dropped, seen);
}
