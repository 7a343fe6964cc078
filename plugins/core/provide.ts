import type { InternalWorld } from '../../engine/internal-world.js';
import type { RenderServices } from '../../renderers/render-services.js';

/** Gives a world's page what it needs in order to show a feature. Other hosts have their own. */
export function provide({ host }: InternalWorld, extras: RenderServices): void {
  if (host.renderServices) Object.assign(host.renderServices, extras);
}
