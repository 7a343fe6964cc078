import { type Curve, curveOf, type Ease } from '../../engine/easing/curve.js';
import { ease } from '../../engine/easing/ease.js';
import type { Changes, Fields } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { ArcLengthTable, PATH_CHANNELS } from '../../engine/geometry/arc-length-table.js';
import { Path } from '../../engine/geometry/path.js';
import { aFunction, aNumberFrom, anObject, check, checkOptions, type Rule, zeroOrMore } from '../../engine/rules.js';
import type { World } from '../../engine/world.js';
import type { ChangeParser, FieldChange, ShortWay, TweenMethod } from './field-changes.js';
import { NumberInterpolator, PathInterpolator } from './interpolators.js';

/** Target values for a tween of a component. Only fields that hold numbers or colours can be tweened. */
export type TweenGoals<F extends Fields> = {
  readonly [Name in keyof F as number extends Changes<F>[Name] ? Name : never]?: Changes<F>[Name] | ShortWay;
};

/** The properties of a DOM element include those of its style. */
type PropertiesOf<Value> = Value extends ElementCSSInlineStyle
  ? Omit<Value, keyof Value['style']> & Value['style']
  : Value;

/**
 * Target values for a tween of an object. Numbers can be tweened, and so can strings that contain numbers or colours.
 */
export type ObjectTweenGoals<Value, All = PropertiesOf<Value>> = {
  readonly [Name in keyof All as All[Name] extends number | string ? Name : never]?: number | string | ShortWay;
};

/** Options for a tween's `along`: the part of the path to follow, and whether to rotate with it. */
export interface AlongOptions {
  /**
   * Sets `rotation` so that the x axis points in the direction of travel. A number does the same and adds that angle,
   * in radians, for art that does not point right.
   */
  readonly face?: boolean | number;
  /** Where to start, as a fraction of the path's length. The default is 0. */
  readonly from?: number;
  /** Where to end, as a fraction of the path's length. The default is 1. */
  readonly to?: number;
}

/** The methods that add segments to a tween. Each segment starts when the previous one ends. Times are in seconds. */
export interface TweenMethods<Goals, Settings, Subject> {
  /** Animates fields to these values, from the values that they have when this segment first starts. */
  to(goals: Goals, seconds: number, ease?: Ease): this;
  /**
   * Animates fields from these values back to their current values. The fields jump to the given values immediately,
   * unless an earlier segment moves them.
   */
  from(starts: Goals, seconds: number, ease?: Ease): this;
  /** Animates fields by adding these amounts to their current values. */
  by(amounts: Goals, seconds: number, ease?: Ease): this;
  /** Moves `x` and `y` along a path. With a linear ease, the speed is constant. */
  along(path: Path, seconds: number, ease?: Ease, options?: AlongOptions): this;
  /** Sets fields of any type instantly. */
  set(values: Settings): this;
  /** Waits without writing any field. */
  wait(seconds: number): this;
  /** Runs a callback inside the step, in every iteration. It receives the world and the tween's target. */
  call(callback: (world: World, subject: Subject) => void): this;
}

/** The methods that add segments to a tween of a component, such as `to` and `wait`. */
export type ComponentTweenBuilder<F extends Fields> = TweenMethods<TweenGoals<F>, Changes<F>, Entity>;
/** The methods that add segments to a tween of a plain object or a DOM element, such as `to` and `wait`. */
export type ObjectTweenBuilder<Value> = TweenMethods<ObjectTweenGoals<Value>, Partial<PropertiesOf<Value>>, Value>;

/** One segment of a tween. A `wait` has no changes, and a `call` has a duration of 0. */
export interface TweenSegment {
  readonly seconds: number;
  readonly curve: Curve;
  readonly changes: readonly FieldChange[];
  readonly callback: ((world: World, subject: never) => void) | undefined;
}

const aPath: Rule = { expects: 'a path, such as path().circle(0, 0, 50)', accepts: (value) => value instanceof Path };
const aFacing: Rule = {
  expects: 'true, false or an angle',
  accepts: (value) => typeof value === 'boolean' || Number.isFinite(value),
};

function createSegment(
  caller: string,
  seconds: number,
  curve: Ease,
  changes: readonly FieldChange[],
  callback?: TweenSegment['callback'],
): TweenSegment {
  check(`${caller}: the time in seconds`, seconds, zeroOrMore);
  check(`${caller}: the ease`, curve, aFunction);
  return { seconds, curve: curveOf(curve), changes, callback };
}

/** Validates each segment that a game adds. The subclasses, for tweens and for timelines, store the segments. */
export abstract class TweenBuilder implements TweenMethods<object, object, never> {
  readonly #parseChange: ChangeParser;

  constructor(parseChange: ChangeParser) {
    this.#parseChange = parseChange;
  }

  /** Stores the segment that `parse` returns. `parse` throws if the arguments are invalid. */
  protected abstract append(caller: string, parse: (caller: string) => TweenSegment): this;

  to(goals: object, seconds: number, curve: Ease = ease.linear): this {
    return this.#appendChanges('to', goals, seconds, curve);
  }

  from(starts: object, seconds: number, curve: Ease = ease.linear): this {
    return this.#appendChanges('from', starts, seconds, curve);
  }

  by(amounts: object, seconds: number, curve: Ease = ease.linear): this {
    return this.#appendChanges('by', amounts, seconds, curve);
  }

  set(values: object): this {
    return this.#appendChanges('set', values, 0, ease.linear);
  }

  along(path: Path, seconds: number, curve: Ease = ease.linear, options: AlongOptions = {}): this {
    return this.append('tween.along', (caller) =>
      createSegment(caller, seconds, curve, this.#parsePath(caller, path, options)),
    );
  }

  wait(seconds: number): this {
    return this.append('tween.wait', (caller) => createSegment(caller, seconds, ease.linear, []));
  }

  call(callback: (world: World, subject: never) => void): this {
    return this.append('tween.call', (caller) => {
      check(`${caller}: the callback`, callback, aFunction);
      return createSegment(caller, 0, ease.linear, [], callback);
    });
  }

  #appendChanges(method: TweenMethod, values: object, seconds: number, curve: Ease): this {
    return this.append(`tween.${method}`, (caller) => {
      check(`${caller}: the values`, values, anObject);
      const given = Object.entries(values).filter(([, value]) => value !== undefined);
      const changes = given.map(([name, value]) => this.#parseChange(caller, method, name, value));
      return createSegment(caller, seconds, curve, changes);
    });
  }

  #parsePath(caller: string, path: Path, options: AlongOptions): FieldChange[] {
    check(`${caller}: the path`, path, aPath);
    checkOptions(caller, options, { face: aFacing, from: aNumberFrom(0, 1), to: aNumberFrom(0, 1) });
    const { face = false, from = 0, to = 1 } = options;
    const table = path.seal().arcLengthTable(ArcLengthTable);
    if (!(table.length > 0)) throw new RangeError(`${caller}: the path has no length. Give it a line or a curve`);
    const channels: [string, number, number][] = [
      ['x', PATH_CHANNELS.x, 0],
      ['y', PATH_CHANNELS.y, 0],
    ];
    if (face !== false)
      channels.push(['rotation', PATH_CHANNELS.heading, (face === true ? 0 : face) + (to < from ? Math.PI : 0)]);
    return channels.map(([name, channel, offset]) => {
      // Called only to check that the field exists and is a number.
      this.#parseChange(caller, 'by', name, 0);
      const interpolator = new PathInterpolator(table, channel, new NumberInterpolator(from, to), offset);
      return { name, hasExplicitStart: true, createInterpolator: () => interpolator };
    });
  }
}
