import { type Component, checkComponent, componentOf, type Fields } from '../ecs/component.js';
import { check } from '../rules.js';
import { aPlugin } from './a-plugin.js';
import type { Installation } from './installation.js';

/** An extension of the engine, made by `definePlugin`. It holds no state, so any number of games can use it at once. */
export interface Plugin<Api = unknown> {
  readonly name: string;
  /** Never set: it carries the type of what `install` returns. */
  readonly types?: { readonly api: Api };
  /** @internal */
  readonly isPlugin: true;
  /** @internal */
  readonly dependencies: readonly Plugin[];
  /** @internal Runs the `load` of this plugin and of its dependencies, unless `loads` has it already. */
  readonly load?: (loads: PluginLoads) => Promise<unknown>;
  /** @internal */
  readonly install: (installation: Installation) => Api;
}

/** The `load` calls that one game has made. `result` is set once a call has finished. */
export type PluginLoads = Map<Plugin, { readonly done: Promise<unknown>; result?: { readonly value: unknown } }>;

/**
 * A plugin of the core. It registers through the same `Installation` as `definePlugin`'s context does, but
 * without the checks and the quad writer, which a small game then does not bundle.
 */
export function corePlugin<Api>(
  name: string,
  install: (installation: Installation) => Api,
  ...dependencies: Plugin[]
): Plugin<Api> {
  return { name: `kinora.${name}`, isPlugin: true, dependencies, install };
}

/**
 * The same component, bound to a plugin as the `plugin` option of `defineComponent` would bind it.
 * Use it when the plugin's own files import the component, where that option would make an import cycle.
 */
export function withPlugin<F extends Fields>(component: Component<F>, plugin: Plugin): Component<F> {
  checkComponent(component);
  check('withPlugin: the plugin', plugin, aPlugin);
  return componentOf(component.schema, component.fields, [...component.plugins, plugin]);
}
