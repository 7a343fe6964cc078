import type { LiveWorld } from '../engine/live-world.js';
import type { Extras } from '../renderers/extras.js';

/** Gives a world's page what it needs in order to show a feature. Other hosts have their own. */
export function provide({ host }: LiveWorld, extras: Extras): void {
  if (host.extras) Object.assign(host.extras, extras);
}
