// The link between collision and tile maps. It imports neither, so a game that uses only one does not bundle the other.
import { check, definePlugin, getPlugin, type PluginContext, rules } from '../../plugin.js';
import type { SolidGrid } from './solid-grid.js';

interface Provider {
  readonly name: string;
  readonly context: PluginContext;
  readonly list: () => readonly SolidGrid[];
}

/** The providers of solid grids in one world. */
export class SolidGrids {
  /** Sorted by name. */
  #providers: readonly Provider[] = [];
  /** The result of `collect`, in its first slots. It never shrinks, so that filling it allocates nothing. */
  readonly grids: SolidGrid[] = [];

  add(provider: Provider): void {
    if (this.#providers.some(({ name }) => name === provider.name))
      throw new Error(`provideSolidGrids: the name "${provider.name}" is in use. Give each provider its own name`);
    this.#providers = [...this.#providers, provider].sort((one, other) => (one.name < other.name ? -1 : 1));
  }

  remove(provider: Provider): void {
    this.#providers = this.#providers.filter((other) => other !== provider);
  }

  /** Fills `grids` from every provider, and returns how many there are. */
  collect(): number {
    let count = 0;
    for (let provider = 0; provider < this.#providers.length; provider++) {
      const { context, list } = this.#providers[provider];
      // A mere read may have installed the provider's plugin, and that must not change a step.
      if (!context.started) continue;
      const grids = list();
      for (let index = 0; index < grids.length; index++) this.grids[count++] = grids[index];
    }
    return count;
  }
}

/** @internal */
export const solidGridsPlugin = definePlugin({ name: 'kinora.solidGrids', install: () => new SolidGrids() });

/**
 * Makes grids of cells solid to bodies, rays and area queries. Call it in a plugin's `install`. It takes effect when
 * that plugin starts. Providers are asked in the order of `name`, which must be unique. `list` runs in each step and each
 * query, so it should reuse its array and objects. It must only read the world, and return the top scene's grids in an
 * order that a restore keeps.
 */
export function provideSolidGrids(context: PluginContext, name: string, list: () => readonly SolidGrid[]): void {
  check('provideSolidGrids: the name', name, rules.string);
  check('provideSolidGrids: the list', list, rules.function);
  const grids = getPlugin(context.world, solidGridsPlugin);
  const provider = { name, context, list };
  context.onDestroy(() => grids.remove(provider));
  grids.add(provider);
}
