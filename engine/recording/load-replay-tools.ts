// Loaded only by a game that records or replays.

import { messageOf } from '../describe.js';
import type { BaseGameOptions, GameSettings } from '../game/options.js';
import type { ReplayTools } from '../game/replay-tools.js';
import { BEFORE_SETUP } from '../input/input-event.js';
import { aWholeNumber, checkOptions } from '../rules.js';
import { withDeferredWrites } from '../storage/with-deferred-writes.js';
import { InputPlayback } from './input-playback.js';
import { readRecording } from './read-recording.js';
import { Recorder } from './recorder.js';
import { ReplayChecker } from './replay-checker.js';

/** A hash costs about as much as ten steps, so this keeps the cost of recording to a few percent. */
const HASH_EVERY = 300;

function readReplay(caller: string, { replay, inputs }: BaseGameOptions): ReturnType<typeof readRecording> | undefined {
  if (replay === undefined) return undefined;
  if (inputs) throw new TypeError(`${caller}: give the option "replay" or "inputs", not both`);
  try {
    return readRecording(replay);
  } catch (cause) {
    throw new Error(`${caller}: the option "replay": ${messageOf(cause)}`, { cause });
  }
}

/** Returns the settings with replay tools added. A replay's seed, size and step rate replace those of the options. */
export function loadReplayTools<Settings extends GameSettings>(
  caller: string,
  options: BaseGameOptions,
  given: Settings,
): Settings {
  const { record = false, scene } = options;
  if (typeof record === 'object')
    checkOptions(`${caller}: the option "record"`, record, { hashEvery: aWholeNumber(1) });
  const hashEvery = (typeof record === 'object' && record.hashEvery) || HASH_EVERY;
  const replay = readReplay(caller, options);
  let settings = given;
  if (replay) {
    const { seed, stepRate, width, height } = replay.recording;
    const inputs = [{ tick: BEFORE_SETUP, input: { type: 'viewport', width, height } }, ...replay.inputs];
    const resumeStorage = options.resumes ? withDeferredWrites : undefined;
    settings = { ...given, seed, stepRate, width, height, inputs, resumeStorage };
  }
  const replayTools: ReplayTools = (world) => ({
    recorder: record ? new Recorder(world, { scene: scene.name, seed: settings.seed }, hashEvery) : undefined,
    playback: settings.inputs && new InputPlayback(world, settings.inputs, replay?.recording.ticks),
    checker: replay && new ReplayChecker(world, replay.recording),
  });
  return { ...settings, replayTools };
}
