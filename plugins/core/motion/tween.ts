import { ComponentTarget } from '../../../components/motion/component-target.js';
import { componentChangeParser, objectChangeParser } from '../../../components/motion/field-changes.js';
import { ObjectTarget } from '../../../components/motion/object-target.js';
import { Playhead } from '../../../components/motion/playhead.js';
import { REPETITION_RULES, type RepeatOptions } from '../../../components/motion/repetition.js';
import { Tween as TweenData } from '../../../components/motion/tween.js';
import type { ComponentTweenBuilder, ObjectTweenBuilder } from '../../../components/motion/tween-builder.js';
import type { TweenTarget } from '../../../components/motion/tween-target.js';
import type { AnyComponent, Component, Fields } from '../../../engine/ecs/component.js';
import type { Entity } from '../../../engine/ecs/fields.js';
import { RowIndex } from '../../../engine/ecs/row-index.js';
import { type InternalWorld, toInternal } from '../../../engine/internal-world.js';
import { corePlugin } from '../../../engine/plugins/plugin.js';
import { aBoolean, aFunction, anObject, check, checkOptions, zeroOrMore } from '../../../engine/rules.js';
import type { World } from '../../../engine/world.js';
import { startPlayback } from '../../../systems/motion/playback.js';
import { type TweenControls, TweenHandle } from '../../../systems/motion/tween-controls.js';
import { TweenRunner } from '../../../systems/motion/tween-runner.js';
import { TweenSequence } from '../../../systems/motion/tween-sequence.js';

/**
 * Runs tweens and timelines. They run after the scene's systems, so a tween that a system starts advances in the same
 * step.
 */
export const tweenPlugin = corePlugin('tweens', (installation) => {
  const runner = new TweenRunner(installation.world);
  installation.addSystem('animate', function runTweens() {
    runner.run();
  });
  installation.attach(installation.world.hooks, 'afterDespawn', (entities) => runner.afterDespawn(entities));
  installation.onRestore.push(() => runner.afterRestore());
  return runner;
});

/**
 * Each tween and timeline is an entity with this component. Query it to see what is animating, or tween its
 * `timeScale`.
 */
export const Tween = TweenData;

/** A tween on a component, with methods that add segments and methods that control playback. */
export interface TweenChain<F extends Fields = Fields> extends ComponentTweenBuilder<F>, TweenControls {}
/** A tween on a plain object or an element, with the same methods as `TweenChain`. */
export interface ObjectTweenChain<Value> extends ObjectTweenBuilder<Value>, TweenControls {}

/** Options for `tween`. */
export interface TweenOptions<Subject = Entity> extends RepeatOptions {
  /** The delay before the first iteration, in seconds. Unlike a `wait` segment, it is not repeated. */
  readonly delay?: number;
  /** With several targets, the delay between the start of one target's tween and the next, in seconds. */
  readonly stagger?: number;
  readonly paused?: boolean;
  /**
   * Stops the target's other tweens first: all of them if true, or only those of the same component if `'component'`.
   */
  readonly replace?: boolean | 'component';
  /** Keeps the tween, paused, when it ends, so that you can still reverse it or seek in it. */
  readonly keep?: boolean;
  /** Called in each step in which the tween has advanced. */
  onChange?(world: World, subject: Subject): void;
  /** Called once, inside the step, after the last iteration. */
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

/** Returns a function that lists the tweens on a plain object, in ascending order. */
function createObjectLookup(world: InternalWorld): (object: object) => Entity[] {
  const { sequence } = world.plugins.get(tweenPlugin).columns;
  const index: RowIndex = new RowIndex(world.registry.store(Playhead), (row) => {
    const own = sequence[row];
    return own instanceof TweenSequence && !own.target.entity ? index.idOf(own.target.value as object) : undefined;
  });
  return (object) => index.rowsOf(index.idOf(object)).sort((one, other) => one - other);
}

function listCandidates(world: InternalWorld, subject: Entity | object | undefined): readonly Entity[] {
  if (subject === undefined) return world.query(Tween);
  if (typeof subject === 'number') return world.entities.ownership.children(subject);
  return world.service(createObjectLookup)(subject);
}

/** Returns the entities of the tweens on an entity or an object, or of all active tweens. */
function findTweens(world: InternalWorld, subject?: Entity | object, present?: Uint8Array): Entity[] {
  const { columns } = world.plugins.get(tweenPlugin);
  return listCandidates(world, subject).filter((row) => {
    const sequence = columns.sequence[row];
    if (!(sequence instanceof TweenSequence) || !world.has(row, Tween)) return false;
    if (present && sequence.target.present !== present) return false;
    return subject === undefined ? world.isActive(row) : sequence.target.value === subject;
  });
}

/**
 * Starts a tween on one component of one or more entities. Chain its segments on the result immediately. The tween ends
 * when the entity is despawned, when the component is removed, or with the scene that was on top when it started.
 */
export function tween<F extends Fields>(
  world: World,
  entity: Entity | readonly Entity[],
  component: Component<F>,
  options?: TweenOptions,
): TweenChain<F>;
/**
 * Starts a tween on plain objects or elements. They are outside the world's state, so use this only for presentation.
 */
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
  if (!isOnEntities) for (const item of subjects) check('tween: the target', item, anObject);
  const readChange = isOnEntities
    ? componentChangeParser(third as AnyComponent)
    : objectChangeParser(subjects as object[]);
  checkOptions('tween', options, RULES);
  const targets: TweenTarget[] = subjects.map((item) =>
    isOnEntities ? new ComponentTarget(world, item as Entity, third as AnyComponent) : new ObjectTarget(item as object),
  );

  const { delay = 0, stagger = 0, replace } = options;
  const runner = world.plugins.start(tweenPlugin);
  world.reserve(targets.length);
  if (replace) {
    const within = ({ present }: TweenTarget): Uint8Array | undefined =>
      replace === 'component' ? present : undefined;
    const stopped = targets.flatMap((target) => findTweens(world, target.value, within(target)));
    if (stopped.length > 0) world.despawnAll(stopped);
  }
  const playbacks = targets.map((target, index) => {
    const start = stagger > 0 ? { ...options, delay: delay + index * stagger } : options;
    return startPlayback(runner, new TweenSequence(runner, target), target.entity, target.value, start);
  });
  return new TweenHandle(runner, playbacks, readChange);
}

/**
 * Stops tweens at their current values: those on an entity, an object or a list of them, or else all tweens of the top
 * scene. Given a component, it stops only the tweens of that component. It does not stop timelines.
 */
export function stopTweens(world: World, subject?: Entity | object, component?: AnyComponent): void {
  const own = toInternal(world);
  const present = component && own.registry.store(component).present;
  const stopped = (Array.isArray(subject) ? subject : [subject]).flatMap((item) => {
    if (item !== undefined && typeof item !== 'number') check('stopTweens: the target', item, anObject);
    const isGone = typeof item === 'number' ? !own.isAlive(item) : item === undefined && subject !== undefined;
    return isGone ? [] : findTweens(own, item, present);
  });
  own.despawnAll([...new Set(stopped)]);
}
