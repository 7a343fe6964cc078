import { type Changes, type Component, type Fields, fieldIndex, storedValue } from '../engine/ecs/component.js';
import type { Handle } from '../engine/ecs/entities.js';
import { type Ease, ease } from '../engine/maths/ease.js';
import { aFiniteNumber, aFunction, anObject, check, zeroOrMore } from '../engine/rules.js';
import type { World } from '../engine/world.js';
import type { Callback } from './timer.js';
import { type Script, type Segment, Tween } from './tween.js';

/** The fields that can be tweened: numbers and colours. */
export type TweenGoals<F extends Fields> = {
  readonly [Name in keyof F as number extends Changes<F>[Name] ? Name : never]?: Changes<F>[Name];
};

/** Builds a tween link by link, and controls it. Once the tween has ended, `pause`, `resume` and `stop` do nothing. */
export interface TweenChain<F extends Fields = Fields> {
  /** Moves fields from wherever they are when this link begins. */
  to(goals: TweenGoals<F>, seconds: number, ease?: Ease): this;
  wait(seconds: number): this;
  /** Calls back inside the step, with the world and the tweened entity. */
  call(callback: Callback): this;
  pause(): this;
  resume(): this;
  /** Ends it where it is. */
  stop(): void;
  /** False once it has finished, been stopped or lost its entity. */
  readonly active: boolean;
}

const TWEENABLE = ['f32', 'f64', 'i32', 'u32', 'u8', 'color'];

function readGoals({ schema }: Component, goals: object): Pick<Segment, 'fields' | 'goals'> {
  check("tween's to: the values", goals, anObject);
  const given = Object.entries(goals).filter(([, goal]) => goal !== undefined);
  const fields = given.map(([name]) => fieldIndex(schema, name));
  const stored = given.map(([name, goal], index) => {
    const { kind } = schema.fields[fields[index]];
    if (!TWEENABLE.includes(kind)) {
      throw new TypeError(`${schema.name}.${name} cannot be tweened: it is a ${kind} field. Set it in a .call instead`);
    }
    if (kind !== 'color') check(`tween's to: ${schema.name}.${name}`, goal, aFiniteNumber);
    return storedValue(schema, fields[index], goal) as number;
  });
  return { fields, goals: stored };
}

/** Holds no state of its own: all of that is in the row, where snapshots find it. */
export class RowChain<F extends Fields> implements TweenChain<F> {
  readonly #world: World;
  readonly #row: Handle;
  readonly #component: Component;

  constructor(world: World, row: Handle, component: Component<F>) {
    this.#world = world;
    this.#row = row;
    this.#component = component as Component;
  }

  get active(): boolean {
    return this.#row.entity !== 0;
  }

  to(goals: TweenGoals<F>, seconds: number, curve: Ease = ease.linear): this {
    return this.#append('to', () => {
      check("tween's to: the time in seconds", seconds, zeroOrMore);
      check("tween's to: the ease", curve, aFunction);
      return { ...readGoals(this.#component, goals), seconds, ease: curve };
    });
  }

  wait(seconds: number): this {
    return this.#append('wait', () => {
      check("tween's wait: the time in seconds", seconds, zeroOrMore);
      return { seconds };
    });
  }

  call(callback: Callback): this {
    return this.#append('call', () => {
      check("tween's call: the callback", callback, aFunction);
      return { callback };
    });
  }

  pause(): this {
    if (this.active) this.#world.set(this.#row.entity, Tween, { paused: true });
    return this;
  }

  resume(): this {
    if (this.active) this.#world.set(this.#row.entity, Tween, { paused: false });
    return this;
  }

  stop(): void {
    this.#world.despawn(this.#row.entity);
  }

  #append(method: string, read: () => Partial<Segment>): this {
    if (!this.active) throw new Error(`tween's ${method}: this tween has ended. Start another with tween(world, ...)`);
    const scripts = this.#world.columns(Tween).script;
    const { component, segments } = scripts[this.#row.entity] as Script;
    try {
      const segment = { seconds: 0, fields: [], goals: [], ease: ease.linear, ...read() };
      scripts[this.#row.entity] = { component, segments: [...segments, segment] };
    } catch (error) {
      // The caller's chain breaks off here, so nothing else could stop the half of it that was built.
      this.stop();
      throw error;
    }
    return this;
  }
}
