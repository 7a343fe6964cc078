/** How a recording is written down. A reader is kept for every version that has been released. */
export const FORMAT_VERSION = 1;

/** Rises with any change to the engine after which the same seed and input can give another hash. */
export const SIMULATION_VERSION = 3;

/**
 * In this version, merely reading a component started its plugins. That is its only difference from version 3, and the
 * engine can still behave that way, so its recordings replay with their hash checks on.
 */
export const READS_START_PLUGINS = 2;

/** All that decides a game's course, with hashes to check a replay by. It is plain JSON. */
export interface Recording {
  readonly format: 'kinora-recording';
  readonly version: number;
  /** The version of the engine's behaviour that made it. Under one that the engine cannot reproduce, it plays with no hash checks. */
  readonly simulation: number;
  /** The name of the first scene. */
  readonly scene: string;
  readonly seed: number;
  readonly stepRate: number;
  readonly width: number;
  readonly height: number;
  /** How many steps it holds. The last may be one that threw. */
  readonly ticks: number;
  /** Each is the ticks since the one before, its type, and its values. */
  readonly inputs: readonly (readonly unknown[])[];
  /** Each is a tick, and `world.hash()` before the step of that tick. */
  readonly hashes: readonly (readonly [tick: number, hash: string])[];
}
