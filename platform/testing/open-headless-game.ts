import { anObject, aString, check } from '../../engine/rules.js';
import type { HeadlessGameOptions } from '../node/create-headless-game.js';
import { Driver } from './driver.js';
import { NodeAdapter } from './node-adapter.js';
import type { TestGame } from './test-game.js';

/** Options for `openHeadlessGame`. */
export interface OpenHeadlessGameOptions extends Omit<HeadlessGameOptions, 'autoStart' | 'renderer'> {
  /** The folder for the screenshots and recordings of failures. The default is `test-output`. */
  readonly output?: string;
}

/** Opens a scene in plain Node, paused before its first step. Close the result when the test is done. */
export async function openHeadlessGame(options: OpenHeadlessGameOptions): Promise<TestGame> {
  check('openHeadlessGame: the options', options, { ...anObject, expects: 'an object, as in { scene }' });
  const { output, ...others } = options;
  if (output !== undefined) check('openHeadlessGame: the option "output"', output, aString);
  const host = new NodeAdapter({ ...others, record: others.record || true, autoStart: false });
  await host.start(options.replay);
  return new Driver(host, output);
}
