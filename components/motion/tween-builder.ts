import { type Curve, curveOf, type Ease } from '../../engine/easing/curve.js';
import { ease } from '../../engine/easing/ease.js';
import type { Changes, Fields } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { ArcLengthTable, PATH_CHANNELS } from '../../engine/geometry/arc-length-table.js';
import { Path } from '../../engine/geometry/path.js';
import { aFunction, aNumberFrom, anObject, check, checkOptions, type Rule, zeroOrMore } from '../../engine/rules.js';
import type { World } from '../../engine/world.js';
import type { ChangeParser, FieldChange, ShortWay, TweenMethod } from './field-changes.js';
import { NumberInterpolator, RouteInterpolator } from './interpolators.js';

/** The fields of a component that can be tweened: numbers and colours. */
export type TweenGoals<F extends Fields> = {
  readonly [Name in keyof F as number extends Changes<F>[Name] ? Name : never]?: Changes<F>[Name] | ShortWay;
};

/** An element's properties are those of its style too. */
type PropertiesOf<Value> = Value extends ElementCSSInlineStyle
  ? Omit<Value, keyof Value['style']> & Value['style']
  : Value;

/** The properties of an object that can be tweened: numbers, and text that holds numbers or colours. */
export type ObjectGoals<Value, All = PropertiesOf<Value>> = {
  readonly [Name in keyof All as All[Name] extends number | string ? Name : never]?: number | string | ShortWay;
};

/** Which part of a path a tween follows, and whether it faces along it. */
export interface AlongOptions {
  /** Turns `rotation` so that the x axis points the way of travel. A number is added to that, for art that faces otherwise. */
  readonly face?: boolean | number;
  /** The shares of the path's length to go between: 0 and 1 unless set. */
  readonly from?: number;
  readonly to?: number;
}

/** The links of a tween, each of which begins when the last has ended. Times are in seconds. */
export interface Links<Goals, Settings, Subject> {
  /** Moves fields from wherever they are when this link first begins. */
  to(goals: Goals, seconds: number, ease?: Ease): this;
  /** Moves fields from these values to where they were. Unless an earlier link moves them, they take these at once. */
  from(starts: Goals, seconds: number, ease?: Ease): this;
  by(amounts: Goals, seconds: number, ease?: Ease): this;
  /** Moves `x` and `y` along a path, at an even speed but for the ease. */
  along(path: Path, seconds: number, ease?: Ease, options?: AlongOptions): this;
  /** Gives fields of any type new values, in no time. */
  set(values: Settings): this;
  wait(seconds: number): this;
  /** Calls back inside the step, in every lap, with the world and what is tweened. */
  call(callback: (world: World, subject: Subject) => void): this;
}

export type ComponentLinks<F extends Fields> = Links<TweenGoals<F>, Changes<F>, Entity>;
export type ObjectLinks<Value> = Links<ObjectGoals<Value>, Partial<PropertiesOf<Value>>, Value>;

/** A wait has no changes, and a call takes no time. */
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

function linkOf(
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

/** Checks each link that a game asks for, and leaves it to a tween or a timeline to keep. */
export abstract class TweenBuilder implements Links<object, object, never> {
  readonly #readChange: ChangeParser;

  constructor(readChange: ChangeParser) {
    this.#readChange = readChange;
  }

  /** `read` throws if the link is bad. */
  protected abstract append(caller: string, read: (caller: string) => TweenSegment): this;

  to(goals: object, seconds: number, curve: Ease = ease.linear): this {
    return this.#move('to', goals, seconds, curve);
  }

  from(starts: object, seconds: number, curve: Ease = ease.linear): this {
    return this.#move('from', starts, seconds, curve);
  }

  by(amounts: object, seconds: number, curve: Ease = ease.linear): this {
    return this.#move('by', amounts, seconds, curve);
  }

  set(values: object): this {
    return this.#move('set', values, 0, ease.linear);
  }

  along(path: Path, seconds: number, curve: Ease = ease.linear, options: AlongOptions = {}): this {
    return this.append("tween's along", (caller) =>
      linkOf(caller, seconds, curve, this.#readRoute(caller, path, options)),
    );
  }

  wait(seconds: number): this {
    return this.append("tween's wait", (caller) => linkOf(caller, seconds, ease.linear, []));
  }

  call(callback: (world: World, subject: never) => void): this {
    return this.append("tween's call", (caller) => {
      check(`${caller}: the callback`, callback, aFunction);
      return linkOf(caller, 0, ease.linear, [], callback);
    });
  }

  #move(verb: TweenMethod, values: object, seconds: number, curve: Ease): this {
    return this.append(`tween's ${verb}`, (caller) => {
      check(`${caller}: the values`, values, anObject);
      const given = Object.entries(values).filter(([, value]) => value !== undefined);
      const changes = given.map(([name, value]) => this.#readChange(caller, verb, name, value));
      return linkOf(caller, seconds, curve, changes);
    });
  }

  #readRoute(caller: string, path: Path, options: AlongOptions): FieldChange[] {
    check(`${caller}: the path`, path, aPath);
    checkOptions(caller, options, { face: aFacing, from: aNumberFrom(0, 1), to: aNumberFrom(0, 1) });
    const { face = false, from = 0, to = 1 } = options;
    const route = path.seal().arcLengthTable(ArcLengthTable);
    if (!(route.length > 0)) throw new RangeError(`${caller}: the path has no length. Give it a line or a curve`);
    const parts: [string, number, number][] = [
      ['x', PATH_CHANNELS.x, 0],
      ['y', PATH_CHANNELS.y, 0],
    ];
    if (face !== false)
      parts.push(['rotation', PATH_CHANNELS.heading, (face === true ? 0 : face) + (to < from ? Math.PI : 0)]);
    return parts.map(([name, part, offset]) => {
      // Only to be sure that there is such a field, and that it is a number.
      this.#readChange(caller, 'by', name, 0);
      const span = new RouteInterpolator(route, part, new NumberInterpolator(from, to), offset);
      return { name, hasExplicitStart: true, createInterpolator: () => span };
    });
  }
}
