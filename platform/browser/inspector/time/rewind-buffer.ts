import type { GameInput, StampedInput } from '../../../../engine/input/input-event.js';
import type { InternalWorld } from '../../../../engine/internal-world.js';
import { type SavedWorld, saveWorld } from '../../../../engine/world-state.js';
import { estimateBytes, estimateDroppedBytes, estimateSnapshotBytes } from './estimate-bytes.js';

/** The memory limit of one game's rewind buffer. */
export const MAX_REWIND_BYTES = 64_000_000;
const REWIND_SECONDS = 10;
/** The range of seconds between snapshots. A seek resimulates up to one such interval. */
const [MIN_INTERVAL, MAX_INTERVAL] = [0.5, 2];

/** A snapshot, and the input that was applied between it and the next snapshot. */
interface Segment {
  readonly snapshot: SavedWorld;
  inputs: StampedInput[];
  bytes: number;
}

/** Holds a world's last seconds as snapshots and input. The oldest are dropped to stay under the memory limit. */
export class RewindBuffer {
  /** Whether the latest snapshot was too large to keep. */
  isTooLarge = false;
  readonly #world: InternalWorld;
  readonly #segments: Segment[] = [];
  /** Bytes reserved for the next snapshot, and for the objects that the world will have released by then. */
  #reserve = 0;
  #nextTick = 0;

  constructor(world: InternalWorld) {
    this.#world = world;
  }

  get bytes(): number {
    return this.#segments.reduce((sum, { bytes }) => sum + bytes, 0);
  }

  /** The earliest tick that can be restored, or undefined if the buffer is empty. */
  get firstTick(): number | undefined {
    const isLoaded = ({ snapshot }: Segment): boolean => !this.#world.scenes.findUnloaded(snapshot.scenes);
    // A snapshot cannot be restored once the assets of its scenes have been unloaded.
    this.#segments.splice(0, this.#segments.findLastIndex((segment) => !isLoaded(segment)) + 1);
    return this.#segments[0]?.snapshot.tick;
  }

  /** The latest snapshot at or before a tick, with the input that follows it. */
  segmentAt(tick: number): Readonly<Segment> | undefined {
    return this.#segments.findLast(({ snapshot }) => snapshot.tick <= tick);
  }

  inputsAt(tick: number): GameInput[] {
    return (this.segmentAt(tick)?.inputs ?? []).filter((stamped) => stamped.tick === tick).map(({ input }) => input);
  }

  addInput(stamped: StampedInput): void {
    const segment = this.segmentAt(stamped.tick) as Segment | undefined;
    if (!segment) return;
    segment.inputs.push(stamped);
    segment.bytes += estimateBytes([stamped]);
    this.#trim();
  }

  /** Takes a snapshot if one is due. Call this between steps. */
  snapshotIfDue(): void {
    const world = this.#world;
    if (world.tick < this.#nextTick || world.scenes.due) return;
    const snapshot = saveWorld(world);
    const bytes = estimateSnapshotBytes(snapshot);
    const last = this.#segments.at(-1);
    const dropped = last ? estimateDroppedBytes(last.snapshot, snapshot) : 0;
    if (last) last.bytes += dropped;
    this.#segments.push({ snapshot, inputs: [], bytes });
    this.#reserve = bytes + dropped;
    this.#trim();
    this.isTooLarge = this.#segments.length === 0;
    const affordable = (REWIND_SECONDS * bytes) / Math.max(1, MAX_REWIND_BYTES - 3 * bytes);
    const interval = this.isTooLarge ? REWIND_SECONDS : Math.min(Math.max(affordable, MIN_INTERVAL), MAX_INTERVAL);
    this.#nextTick = world.tick + Math.ceil(interval * world.stepRate);
  }

  /** Discards everything after the start of a tick. */
  truncateAt(tick: number): void {
    this.#segments.length = this.#segments.findLastIndex(({ snapshot }) => snapshot.tick <= tick) + 1;
    const last = this.#segments.at(-1);
    if (last) last.inputs = last.inputs.filter((stamped) => stamped.tick < tick);
    this.#nextTick = last ? last.snapshot.tick + Math.ceil(MIN_INTERVAL * this.#world.stepRate) : 0;
  }

  clear(): void {
    this.truncateAt(-1);
  }

  #trim(): void {
    const segments = this.#segments;
    const oldest = this.#world.tick - REWIND_SECONDS * this.#world.stepRate;
    while (segments[1]?.snapshot.tick <= oldest) segments.shift();
    while (segments.length > 0 && this.bytes + this.#reserve > MAX_REWIND_BYTES) segments.shift();
  }
}
