/** The version of the file format. Every released version must stay readable. */
export const FORMAT_VERSION = 1;

/** Increase this with any change to the engine after which the same seed and input can give a different hash. */
export const SIMULATION_VERSION = 4;

/**
 * In this version, merely reading a component started its plugins. The engine can still behave like this version and
 * each later one, so their recordings replay with their hash checks on. docs/replays.md lists the differences.
 */
export const READS_START_PLUGINS = 2;

/** Everything that determines how a game plays out, with hashes for checking a replay. It is plain JSON. */
export interface Recording {
  readonly format: 'kinora-recording';
  readonly version: number;
  /**
   * The simulation version that made the recording. If the engine cannot reproduce that version, it replays without
   * hash checks.
   */
  readonly simulation: number;
  /** The name of the first scene. */
  readonly scene: string;
  readonly seed: number;
  readonly stepRate: number;
  readonly width: number;
  readonly height: number;
  /** The number of recorded steps. The last may be a step that threw. */
  readonly ticks: number;
  /** Each entry has the number of ticks since the previous entry, the input's type, and its values. */
  readonly inputs: readonly (readonly unknown[])[];
  /** Each entry has a tick, and `world.hash()` before the step of that tick. */
  readonly hashes: readonly (readonly [tick: number, hash: string])[];
}
