import type { GameInput, StampedInput } from '../../../../engine/input/input-event.js';
import type { InternalWorld } from '../../../../engine/internal-world.js';
import { type SavedWorld, saveWorld } from '../../../../engine/world-state.js';
import { weigh, weighDropped, weighSnapshot } from './weigh.js';

/** The most memory that a game's rewind buffer keeps. */
export const REWIND_BYTES = 64_000_000;
const REWIND_SECONDS = 10;
/** The least and most time between snapshots. A seek runs up to that much of the game again. */
const [SHORTEST_GAP, LONGEST_GAP] = [0.5, 2];

/** A snapshot, and the input from there to the next. */
interface Stretch {
  readonly snapshot: SavedWorld;
  inputs: StampedInput[];
  bytes: number;
}

/** The last seconds of a world. Where they would pass the memory bound, the oldest go. */
export class RewindBuffer {
  /** Whether the latest snapshot was too large to keep. */
  isTooLarge = false;
  readonly #world: InternalWorld;
  readonly #stretches: Stretch[] = [];
  /** Held back for the next snapshot, and for the objects that the world will have dropped by then. */
  #reserve = 0;
  #nextTick = 0;

  constructor(world: InternalWorld) {
    this.#world = world;
  }

  get bytes(): number {
    return this.#stretches.reduce((sum, { bytes }) => sum + bytes, 0);
  }

  /** Undefined while it is empty. */
  get firstTick(): number | undefined {
    const isLoaded = ({ snapshot }: Stretch): boolean => !this.#world.scenes.findUnloaded(snapshot.scenes);
    // There is no going back to a scene whose files have been unloaded.
    this.#stretches.splice(0, this.#stretches.findLastIndex((stretch) => !isLoaded(stretch)) + 1);
    return this.#stretches[0]?.snapshot.tick;
  }

  /** The latest snapshot at or before a tick, with the input that follows it. */
  stretchAt(tick: number): Readonly<Stretch> | undefined {
    return this.#stretches.findLast(({ snapshot }) => snapshot.tick <= tick);
  }

  inputsAt(tick: number): GameInput[] {
    return (this.stretchAt(tick)?.inputs ?? []).filter((stamped) => stamped.tick === tick).map(({ input }) => input);
  }

  note(stamped: StampedInput): void {
    const stretch = this.stretchAt(stamped.tick) as Stretch | undefined;
    if (!stretch) return;
    stretch.inputs.push(stamped);
    stretch.bytes += weigh([stamped]);
    this.#trim();
  }

  /** Call it between steps. It takes a snapshot if one is due. */
  follow(): void {
    const world = this.#world;
    if (world.tick < this.#nextTick || world.scenes.due) return;
    const snapshot = saveWorld(world);
    const bytes = weighSnapshot(snapshot);
    const last = this.#stretches.at(-1);
    const dropped = last ? weighDropped(last.snapshot, snapshot) : 0;
    if (last) last.bytes += dropped;
    this.#stretches.push({ snapshot, inputs: [], bytes });
    this.#reserve = bytes + dropped;
    this.#trim();
    this.isTooLarge = this.#stretches.length === 0;
    const affordable = (REWIND_SECONDS * bytes) / Math.max(1, REWIND_BYTES - 3 * bytes);
    const gap = this.isTooLarge ? REWIND_SECONDS : Math.min(Math.max(affordable, SHORTEST_GAP), LONGEST_GAP);
    this.#nextTick = world.tick + Math.ceil(gap * world.stepRate);
  }

  /** Forgets what followed the start of a tick. */
  cutAt(tick: number): void {
    this.#stretches.length = this.#stretches.findLastIndex(({ snapshot }) => snapshot.tick <= tick) + 1;
    const last = this.#stretches.at(-1);
    if (last) last.inputs = last.inputs.filter((stamped) => stamped.tick < tick);
    this.#nextTick = last ? last.snapshot.tick + Math.ceil(SHORTEST_GAP * this.#world.stepRate) : 0;
  }

  clear(): void {
    this.cutAt(-1);
  }

  #trim(): void {
    const stretches = this.#stretches;
    const oldest = this.#world.tick - REWIND_SECONDS * this.#world.stepRate;
    while (stretches[1]?.snapshot.tick <= oldest) stretches.shift();
    while (stretches.length > 0 && this.bytes + this.#reserve > REWIND_BYTES) stretches.shift();
  }
}
