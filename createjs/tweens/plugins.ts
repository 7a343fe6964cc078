import type { TweenStep, TweenValues } from './steps.js';
import type { Tween } from './tween.js';

/** A plugin returns this to leave a property untouched. */
export const IGNORE = {};

/** Changes how properties are tweened. A hook that returns nothing leaves the value as it is. */
export interface TweenPlugin {
  ID?: string;
  /** A plugin with a higher priority runs first in `init` and `step`, and last in `change`. */
  priority?: number;
  /**
   * Called for a tween's first use of a property. Return the start value, and call `tween._addPlugin` for the other
   * hooks.
   */
  init(tween: Tween, name: string, value: unknown): unknown;
  /** Called after `to` has added a step with these values. */
  step(tween: Tween, step: TweenStep, values: TweenValues): void;
  /** Called before a property is set. */
  change(tween: Tween, step: TweenStep, name: string, value: unknown, ratio: number, isEnd: boolean): unknown;
}

/** A plugin in the format of TweenJS 0.6. Its `init` and `tween` return the value to use. */
export interface LegacyTweenPlugin {
  priority?: number;
  init(tween: Tween, name: string, value: unknown): unknown;
  step?(tween: Tween, name: string, from: unknown, to: unknown, injected: TweenValues): TweenValues | undefined;
  tween(
    tween: Tween,
    name: string,
    value: unknown,
    from: TweenValues,
    to: TweenValues,
    ratio: number,
    isWait: boolean,
    isEnd: boolean,
  ): unknown;
}

/** Inserts a plugin, keeping the list sorted by priority and then by order of insertion. */
export function insertPlugin(list: TweenPlugin[] | null, plugin: TweenPlugin): TweenPlugin[] {
  const plugins = list || [];
  plugins.push(plugin);
  return plugins.sort((one, other) => (one.priority || 0) - (other.priority || 0));
}

/** Adapts a TweenJS 0.6 plugin, which handles the named properties, to the 1.0 interface. */
export function adaptLegacyPlugin(old: LegacyTweenPlugin, names: readonly string[], ID: string): TweenPlugin {
  const plugin: TweenPlugin = {
    ID,
    priority: old.priority,
    init(tween, name, value) {
      if (!names.includes(name)) return value;
      tween._addPlugin(plugin);
      return old.init(tween, name, value ?? (tween.target as TweenValues)[name]);
    },
    step(tween, { prev }, values) {
      for (const name of names) {
        const injected = name in values && old.step?.(tween, name, prev.props[name], values[name], {});
        for (const [other, value] of Object.entries(injected || {})) tween._injectProp(other, value);
      }
    },
    change: (tween, { prev, props }, name, value, ratio, isEnd) =>
      names.includes(name)
        ? old.tween(tween, name, value, prev.props, props, ratio, prev.props === props, isEnd)
        : value,
  };
  return plugin;
}
