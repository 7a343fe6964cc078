import { type Callback, Timer as TimerData } from '../../components/timer.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { toInternal } from '../../engine/internal-world.js';
import { corePlugin, withPlugin } from '../../engine/plugins/plugin.js';
import { aFunction, aWholeNumber, check, checkOptions, zeroOrMore } from '../../engine/rules.js';
import type { World } from '../../engine/world.js';
import { runTimers } from '../../systems/run-timers.js';

const Timer = withPlugin(
  TimerData,
  // Timers run before the scene's systems, so that one which a system sets waits for its whole time.
  corePlugin('timers', (installation) => installation.addSystem('early', runTimers)),
);

/** For `after`. */
export interface TimerOptions {
  /** The timer ends with this entity, and the callback is given it. Every timer ends with its scene. */
  readonly owner?: Entity;
}

/** For `every`. */
export interface EveryOptions extends TimerOptions {
  /** How many calls to make. Without end unless set. */
  readonly times?: number;
}

/** What `after` and `every` return. */
export interface TimerHandle {
  /** False once it has made its last call, been stopped or lost its owner. */
  readonly active: boolean;
  /** Harmless if it has ended. */
  stop(): void;
}

function startTimer(
  caller: string,
  given: World,
  seconds: number,
  callback: Callback,
  options: EveryOptions,
): TimerHandle {
  const world = toInternal(given);
  const { owner = 0, times = Infinity } = options;
  check(`${caller}: the time in seconds`, seconds, zeroOrMore);
  check(`${caller}: the callback`, callback, aFunction);
  if (options.owner !== undefined) world.entities.checkAlive(owner, 'give a timer to');
  const row = world.handle(world.spawnOwned(Timer({ owner, seconds, times, callback }), owner));
  return {
    get active() {
      return row.entity !== 0;
    },
    stop: () => world.despawn(row.entity),
  };
}

/** Calls back once, after this much game time to the nearest step, and never in the step that asks. */
export function after(world: World, seconds: number, callback: Callback, options: TimerOptions = {}): TimerHandle {
  checkOptions('after', options, { owner: aWholeNumber(0) });
  return startTimer('after', world, seconds, callback, { ...options, times: 1 });
}

/** Calls back each time that this much game time has passed, but at most once a step. It does not drift. */
export function every(world: World, seconds: number, callback: Callback, options: EveryOptions = {}): TimerHandle {
  checkOptions('every', options, { owner: aWholeNumber(0), times: aWholeNumber(1) });
  return startTimer('every', world, seconds, callback, options);
}
