import type { InternalWorld } from '../internal-world.js';
import type { InputPlayback } from '../recording/input-playback.js';
import type { Recorder } from '../recording/recorder.js';
import type { ReplayChecker } from '../recording/replay-checker.js';
import type { BaseGameOptions, GameSettings } from './options.js';

/** Creates the recorder, the playback and the replay checker for a world. */
export type ReplayTools = (world: InternalWorld) => {
  readonly recorder?: Recorder;
  readonly playback?: InputPlayback;
  readonly checker?: ReplayChecker;
};

export const needsReplayTools = ({ record, replay, inputs }: BaseGameOptions): boolean =>
  Boolean(record || inputs) || replay !== undefined;

export async function withReplayTools<Settings extends GameSettings>(
  caller: string,
  options: BaseGameOptions,
  settings: Settings,
): Promise<Settings> {
  return (await import('../recording/load-replay-tools.js')).loadReplayTools(caller, options, settings);
}
