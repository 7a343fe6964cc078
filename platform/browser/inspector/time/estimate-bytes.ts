// Upper estimates of memory use, in bytes. They assume 8 bytes per pointer and 2 per character, which may be twice the real size.

import type { Cells } from '../../../../assets/tile-maps/cells.js';
import type { PathLayer } from '../../../../engine/geometry/path-layer.js';
import type { SavedWorld } from '../../../../engine/world-state.js';

const SLOT = 8;
const BOXED = 16;
const OBJECT = 64;
/** The overhead of a typed array and its buffer, or the size of a function with a few captured variables. */
const OPAQUE = 256;
const MAP_ENTRY = 64;
/** The size of a path's segment, including the samples that a hit test caches. */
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

/** Returns an object's own size, and the values that it refers to. Paths and tile cells keep their data private, so their methods are used. */
function inspectObject(value: object): [bytes: number, parts: unknown[]] {
  if (ArrayBuffer.isView(value)) return [OBJECT, [value.buffer]];
  if (value instanceof ArrayBuffer) return [OPAQUE + value.byteLength, []];
  if (typeof value === 'function') return [OPAQUE, []];
  if (Array.isArray(value)) return [OBJECT + (SLOT / 2) * value.length, value];
  if (value instanceof Map || value instanceof Set)
    return [OPAQUE + MAP_ENTRY * value.size, [...value.keys(), ...value.values()]];
  const known = value as Partial<Cells & HTMLCanvasElement & { kind: string; layers: PathLayer[] }>;
  if (known.getContext) return [4 * Number(known.width) * Number(known.height) || OPAQUE, []];
  // Properties are read through descriptors, so that none of the game's getters runs.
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

/** The size of everything reachable from the values. It skips the objects in `seen`, and adds the visited ones to that set. */
export function estimateBytes(values: Iterable<unknown>, seen = new Set<unknown>()): number {
  let total = 0;
  for (const pending = [...values]; pending.length > 0; ) {
    const value = pending.pop();
    if (!isObject(value)) total += estimatePrimitiveBytes(value);
    else if (!seen.has(value)) {
      seen.add(value);
      const [bytes, parts] = inspectObject(value);
      total += bytes + SLOT * parts.length;
      for (const part of parts) pending.push(part);
    }
  }
  return total;
}

const columnsOf = ({ stores, singles }: SavedWorld): unknown[] => [
  ...[...stores.values()].flatMap(({ rows, present, columns }) => [rows.list, present, ...columns]),
  ...[...singles.values()].flat(),
];

/** The size of a snapshot's own copies. Objects in `ref` fields are not counted, because the world still holds them. */
export function estimateSnapshotBytes(snapshot: SavedWorld): number {
  const { random, entities, devices, input, pluginStates } = snapshot;
  // Snapshots share most of the free list. Each has at most 512 indices of its own, and seldom a new chunk.
  let total = 2 * SLOT * Math.min(entities.free.length, 512);
  total += estimateBytes([random, entities, devices, input, [...pluginStates.values()]]);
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

/** The size of the objects that a snapshot keeps alive and the next snapshot does not. */
export function estimateDroppedBytes(earlier: SavedWorld, later: SavedWorld): number {
  const [before, now] = [objectsOf(earlier), objectsOf(later)];
  const dropped = [...before].filter((object) => !now.has(object));
  if (dropped.length === 0) return 0;
  const fresh = [...now].filter((object) => !before.has(object));
  const world = later.origin.deref();
  const seen = now.add(world).add(globalThis);
  // Some objects, such as tweens, refer to the world's own columns, which must not be counted.
  for (const store of world?.registry.stores.values() ?? [])
    for (const part of [store, store.present, ...store.table.columns]) seen.add(part);
  // A replacement object often shares parts with the old one, and the world still holds those parts.
  for (const object of fresh) seen.delete(object);
  estimateBytes(fresh, seen);
  return estimateBytes(dropped, seen);
}
