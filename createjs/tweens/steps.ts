import type { Ease } from '../../engine/easing/curve.js';
import { IGNORE, type TweenPlugin } from './plugins.js';
import type { Tween } from './tween.js';

/** Values of a tween target's properties, by property name. */
export type TweenValues = Record<string, unknown>;

/**
 * One `to` or `wait`, as plugins see it. A tween's list of steps starts with a zero-length step of the start values.
 */
export interface TweenStep {
  next: TweenStep | null;
  /** Null only on the initial step, which plugins never receive. */
  prev: TweenStep;
  /** The start time. */
  t: number;
  /** The duration. */
  d: number;
  /** The value of every tweened property at the end of the step. A wait shares this object with the previous step. */
  props: TweenValues;
  ease?: Ease | null;
  /** If true, no property is set during the step. */
  passive: boolean;
  index: number;
}

export function stepAfter(
  prev: TweenStep | null,
  t: number,
  d: number,
  props: TweenValues,
  ease?: Ease | null,
  passive = false,
): TweenStep {
  const step = { next: null, prev: prev as TweenStep, t, d, props, ease, passive, index: prev ? prev.index + 1 : 0 };
  if (prev) prev.next = step;
  return step;
}

type Installed = readonly TweenPlugin[] | null;

function startingValue(tween: Tween, name: string, installed: Installed): unknown {
  let value: unknown;
  for (let index = (installed?.length ?? 0) - 1; installed && index >= 0 && value !== IGNORE; index--) {
    const given = installed[index].init(tween, name, value);
    if (given !== undefined) value = given;
  }
  return (value === undefined ? (tween.target as TweenValues)[name] : value) ?? null;
}

/** Adds values to a step. A property that is new to the tween gets its start value in every earlier step. */
export function fillStep(tween: Tween, step: TweenStep, values: TweenValues | null, installed: Installed): void {
  for (const name in values) {
    if (!Object.hasOwn(values, name)) continue;
    if (tween._stepHead.props[name] === undefined) {
      const start = startingValue(tween, name, installed);
      if (start === IGNORE) continue;
      for (let earlier = step.prev; earlier; earlier = earlier.prev) earlier.props[name] = start;
    }
    step.props[name] = values[name];
  }
}

/** Sets every property to its value at `progress` through a step. Values that are not numbers change at the end. */
export function applyStep(tween: Tween, step: TweenStep, progress: number, isEnd: boolean): void {
  const { ease, props: ends } = step;
  const starts = step.prev.props;
  const target = tween.target as TweenValues;
  const plugins = tween._plugins;
  // The last three arguments (start, change, duration) let Robert Penner's equations be used as eases.
  const ratio = ease ? (ease as (...numbers: number[]) => number)(progress, 0, 1, 1) : progress;
  for (const name in starts) {
    let value = starts[name];
    if (starts !== ends) {
      const end = ends[name];
      if (typeof value === 'number' && value !== end) value += ((end as number) - value) * ratio;
      else if (ratio >= 1) value = end;
    }
    if (plugins) {
      for (let index = 0; index < plugins.length && value !== IGNORE; index++) {
        const changed = plugins[index].change(tween, step, name, value, ratio, isEnd);
        if (changed !== undefined) value = changed;
      }
      if (value === IGNORE) continue;
    }
    target[name] = value;
  }
}
