import type { TweenStep, Values } from './steps.js';
import type { Tween } from './tween.js';

/** What a plugin returns to have a property left alone. */
export const IGNORE = {};

/** Changes how properties are tweened. A hook that returns nothing leaves the value as it is. */
export interface TweenPlugin {
  ID?: string;
  /** A higher one is first at `init` and `step`, and has the last word at `change`. */
  priority?: number;
  /** A tween has met a new property. This gives its starting value, and calls `tween._addPlugin` to get the other hooks. */
  init(tween: Tween, name: string, value: unknown): unknown;
  /** `to` has added a step with these values. */
  step(tween: Tween, step: TweenStep, values: Values): void;
  /** A property is about to be set. */
  change(tween: Tween, step: TweenStep, name: string, value: unknown, ratio: number, isEnd: boolean): unknown;
}

/** A plugin as TweenJS 0.6 took them. Its `init` and `tween` return the value to use. */
export interface OldTweenPlugin {
  priority?: number;
  init(tween: Tween, name: string, value: unknown): unknown;
  step?(tween: Tween, name: string, from: unknown, to: unknown, injected: Values): Values | undefined;
  tween(
    tween: Tween,
    name: string,
    value: unknown,
    from: Values,
    to: Values,
    ratio: number,
    isWait: boolean,
    isEnd: boolean,
  ): unknown;
}

/** Keeps a list in order of priority, and then of arrival. */
export function insertPlugin(list: TweenPlugin[] | null, plugin: TweenPlugin): TweenPlugin[] {
  const plugins = list || [];
  plugins.push(plugin);
  return plugins.sort((one, other) => (one.priority || 0) - (other.priority || 0));
}

/** Makes an old plugin, which serves the properties that are named, into one of today's. */
export function adaptLegacyPlugin(old: OldTweenPlugin, names: readonly string[], ID: string): TweenPlugin {
  const plugin: TweenPlugin = {
    ID,
    priority: old.priority,
    init(tween, name, value) {
      if (!names.includes(name)) return value;
      tween._addPlugin(plugin);
      return old.init(tween, name, value ?? (tween.target as Values)[name]);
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
