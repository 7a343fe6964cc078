import { ComponentTarget } from '../../../components/motion/component-target.js';
import { componentChangeParser, objectChangeParser } from '../../../components/motion/field-changes.js';
import { ObjectTarget } from '../../../components/motion/object-target.js';
import { REPETITION_RULES, type RepeatOptions } from '../../../components/motion/repetition.js';
import { Tween as TweenData } from '../../../components/motion/tween.js';
import type { ComponentTweenBuilder, ObjectTweenBuilder } from '../../../components/motion/tween-builder.js';
import type { TweenTarget } from '../../../components/motion/tween-target.js';
import type { AnyComponent, Component, Fields } from '../../../engine/ecs/component.js';
import type { Entity } from '../../../engine/ecs/fields.js';
import { type InternalWorld, toInternal } from '../../../engine/internal-world.js';
import { corePlugin } from '../../../engine/plugins/plugin.js';
import { aBoolean, aFunction, anObject, check, checkOptions, zeroOrMore } from '../../../engine/rules.js';
import type { World } from '../../../engine/world.js';
import { startPlayback } from '../../../systems/motion/playback.js';
import { type TweenControls, TweenHandle } from '../../../systems/motion/tween-controls.js';
import { TweenRunner } from '../../../systems/motion/tween-runner.js';
import { TweenSequence } from '../../../systems/motion/tween-sequence.js';

/** Runs tweens and timelines. They come after the scene's systems, so one that a system starts moves in the same step. */
export const tweenPlugin = corePlugin('tweens', (installation) => {
  const runner = new TweenRunner(installation.world);
  installation.addSystem('animate', function runTweens() {
    runner.run();
  });
  installation.attach(installation.world.hooks, 'afterDespawn', (entities) => runner.afterDespawn(entities));
  installation.onRestore.push(() => runner.afterRestore());
  return runner;
});

/** Each tween and timeline is an entity with this. Query it to see what is moving, or tween its `timeScale`. */
export const Tween = TweenData;

/** A tween on a component: its links and its controls. */
export interface TweenChain<F extends Fields = Fields> extends ComponentTweenBuilder<F>, TweenControls {}
/** The same for a plain object or an element. */
export interface ObjectTweenChain<Value> extends ObjectTweenBuilder<Value>, TweenControls {}

/** For `tween`. */
export interface TweenOptions<Subject = Entity> extends RepeatOptions {
  /** Seconds before the first lap. Unlike a `wait`, it is not repeated. */
  readonly delay?: number;
  /** With several targets, the seconds from the start of one to that of the next. */
  readonly stagger?: number;
  readonly paused?: boolean;
  /** First stops the target's other tweens: all of them, or those of the same component. */
  readonly replace?: boolean | 'component';
  /** At its end it pauses and stays, so that it can still be reversed or sought. */
  readonly keep?: boolean;
  /** Called in each step in which it has played. */
  onChange?(world: World, subject: Subject): void;
  /** Called once, inside the step, after the last lap. */
  onEnd?(world: World, subject: Subject): void;
}

const RULES = {
  ...REPETITION_RULES,
  delay: zeroOrMore,
  stagger: zeroOrMore,
  paused: aBoolean,
  replace: {
    expects: 'true, false or "component"',
    accepts: (value: unknown) => aBoolean.accepts(value) || value === 'component',
  },
  keep: aBoolean,
  onChange: aFunction,
  onEnd: aFunction,
};

/** The rows of the tweens on an entity or an object, or of all tweens. */
function findTweens(world: InternalWorld, subject?: Entity | object, present?: Uint8Array): Entity[] {
  const { columns } = world.plugins.get(tweenPlugin);
  const candidates = typeof subject === 'number' ? world.entities.ownership.children(subject) : world.query(Tween);
  return candidates.filter((row) => {
    const sequence = columns.sequence[row];
    if (!(sequence instanceof TweenSequence) || !world.has(row, Tween)) return false;
    if (present && sequence.target.present !== present) return false;
    return subject === undefined ? world.isActive(row) : sequence.target.value === subject;
  });
}

/**
 * Starts a tween on one component of an entity, or of several. Chain its links on the result at once.
 * It ends with the entity, with the component, and with the scene that was on top when it started.
 */
export function tween<F extends Fields>(
  world: World,
  entity: Entity | readonly Entity[],
  component: Component<F>,
  options?: TweenOptions,
): TweenChain<F>;
/** Starts a tween on plain objects or elements. They lie outside the world, so this is for presentation. */
export function tween<Value extends object>(
  world: World,
  object: Value | readonly Value[],
  options?: TweenOptions<Value>,
): ObjectTweenChain<Value>;
export function tween(given: World, subject: Entity | object, third?: object, fourth?: object): TweenHandle {
  const world = toInternal(given);
  const subjects: unknown[] = Array.isArray(subject) ? subject : [subject];
  const isOnEntities = typeof third === 'function' || typeof subjects[0] === 'number';
  const options: TweenOptions<never> = (isOnEntities ? fourth : third) ?? {};
  if (!isOnEntities) for (const one of subjects) check('tween: what is tweened', one, anObject);
  const readChange = isOnEntities
    ? componentChangeParser(third as AnyComponent)
    : objectChangeParser(subjects as object[]);
  checkOptions('tween', options, RULES);
  const targets: TweenTarget[] = subjects.map((one) =>
    isOnEntities ? new ComponentTarget(world, one as Entity, third as AnyComponent) : new ObjectTarget(one as object),
  );

  const { delay = 0, stagger = 0, replace } = options;
  const runner = world.plugins.start(tweenPlugin);
  world.reserve(targets.length);
  if (replace) {
    const within = ({ present }: TweenTarget): Uint8Array | undefined =>
      replace === 'component' ? present : undefined;
    const doomed = targets.flatMap((target) => findTweens(world, target.value, within(target)));
    if (doomed.length > 0) world.despawnAll(doomed);
  }
  const playbacks = targets.map((target, index) => {
    const start = stagger > 0 ? { ...options, delay: delay + index * stagger } : options;
    return startPlayback(runner, new TweenSequence(runner, target), target.entity, target.value, start);
  });
  return new TweenHandle(runner, playbacks, readChange);
}

/**
 * Ends tweens where they are: those on an entity, an object or a list of them, or else all of the top scene's.
 * With a component, it ends only those on that. Timelines go on.
 */
export function stopTweens(world: World, subject?: Entity | object, component?: AnyComponent): void {
  const own = toInternal(world);
  const present = component && own.registry.store(component).present;
  const doomed = (Array.isArray(subject) ? subject : [subject]).flatMap((one) => {
    if (one !== undefined && typeof one !== 'number') check('stopTweens: what is tweened', one, anObject);
    const isGone = typeof one === 'number' ? !own.isAlive(one) : one === undefined && subject !== undefined;
    return isGone ? [] : findTweens(own, one, present);
  });
  own.despawnAll([...new Set(doomed)]);
}
