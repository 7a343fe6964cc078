import { messageOf } from '../../engine/describe.js';
import { toInternal } from '../../engine/internal-world.js';
import { aPlugin } from '../../engine/plugins/a-plugin.js';
import { InstallationContext } from '../../engine/plugins/installation-context.js';
import type { Plugin, PluginLoads } from '../../engine/plugins/plugin.js';
import type { PluginContext } from '../../engine/plugins/plugin-context.js';
import { aFunction, aList, check, checkOptions, type Rule } from '../../engine/rules.js';
import type { World } from '../../engine/world.js';
import { transformPlugin } from './transform.js';

/** Options for `definePlugin`. */
export interface PluginOptions<Api, Loaded> {
  /** Unique within a game. Give it a prefix of your own, as in `'acme.wind'`. It breaks ties in the order of systems. */
  readonly name: string;
  /** Plugins that are loaded and installed before this one, and start with it. `context.use` gives their APIs. */
  readonly dependencies?: readonly Plugin[];
  /** Asynchronous work, such as compiling WebAssembly, that ends before `install`. The plugin must then be listed in `plugins`. */
  load?(): Loaded | Promise<Loaded>;
  /** Runs once for each world, with what `load` gave. Keep the world's state in its variables. It returns the plugin's API. */
  install(context: PluginContext, loaded: Loaded): Api;
}

const aName: Rule = {
  expects: 'a string that is not empty',
  accepts: (value) => typeof value === 'string' && value !== '',
};

/** Declares a plugin. A world starts it when one of its components is first written, or at once if it is listed in `plugins`. */
export function definePlugin<Api = void, Loaded = undefined>(options: PluginOptions<Api, Loaded>): Plugin<Api> {
  checkOptions('definePlugin', options, { name: aName, dependencies: aList, load: aFunction, install: aFunction });
  const { name, dependencies = [] } = options;
  check('definePlugin: the option "name"', name, aName);
  check(`definePlugin: the "install" of "${name}"`, options.install, aFunction);
  for (const [index, dependency] of dependencies.entries())
    check(`definePlugin: dependencies[${index}] of "${name}"`, dependency, aPlugin);

  async function runLoad(loads: PluginLoads): Promise<unknown> {
    await Promise.all(dependencies.map((dependency) => dependency.load?.(loads)));
    try {
      return await options.load?.();
    } catch (cause) {
      throw new Error(`the plugin "${name}" could not be loaded: ${messageOf(cause)}`, { cause });
    }
  }

  const plugin: Plugin<Api> = Object.freeze({
    name,
    isPlugin: true,
    // Painters are drawn by the transform plugin.
    dependencies: [...dependencies, transformPlugin],
    load(loads) {
      const known = loads.get(plugin);
      if (known) return known.done;
      const done: Promise<unknown> = runLoad(loads).then((value) => loads.set(plugin, { done, result: { value } }));
      loads.set(plugin, { done });
      return done;
    },
    install(installation) {
      const result = installation.world.plugins.loads.get(plugin)?.result;
      if (options.load && !result)
        throw new Error(`it has a "load" function, so it must be listed up front, in the game's "plugins" option`);
      const api = options.install(new InstallationContext(installation), result?.value as Loaded);
      if (!(api instanceof Promise)) return api;
      // The error below reports the mistake, so whatever the promise does later must not be reported too.
      api.catch(() => {});
      throw new Error('"install" returned a promise, but it must be synchronous. Do asynchronous work in "load"');
    },
  } satisfies Plugin<Api>);
  return plugin;
}

/** The API that a plugin's `install` returned for this world. This counts as a read: it does not start the plugin. */
export function getPlugin<Api>(world: World, plugin: Plugin<Api>): Api {
  const { plugins } = toInternal(world);
  check('getPlugin: the plugin', plugin, aPlugin);
  return plugins.get(plugin);
}

/** Starts a plugin unless it has started, and returns its API. Call it in a function that changes the plugin's state. */
export function startPlugin<Api>(world: World, plugin: Plugin<Api>): Api {
  const { plugins } = toInternal(world);
  check('startPlugin: the plugin', plugin, aPlugin);
  return plugins.start(plugin);
}
