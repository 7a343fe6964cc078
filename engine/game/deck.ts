import type { LiveWorld } from '../live-world.js';
import type { Recorder } from '../recording/recorder.js';
import type { ReplayChecker } from '../recording/replay-checker.js';
import type { BaseGameOptions, GameSettings } from './options.js';

/** Makes what records a world, and what checks its replay. */
export type Deck = (world: LiveWorld) => { readonly recorder?: Recorder; readonly checker?: ReplayChecker };

export const needsDeck = ({ record, replay }: BaseGameOptions): boolean => Boolean(record) || replay !== undefined;

export async function withDeck<Settings extends GameSettings>(
  caller: string,
  options: BaseGameOptions,
  settings: Settings,
): Promise<Settings> {
  return (await import('../recording/load-deck.js')).loadDeck(caller, options, settings);
}
