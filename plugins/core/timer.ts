import { type Callback, Timer as TimerData } from '../../components/timer.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { toInternal } from '../../engine/internal-world.js';
import { corePlugin, withPlugin } from '../../engine/plugins/plugin.js';
import { aFunction, aWholeNumber, check, checkOptions, zeroOrMore } from '../../engine/rules.js';
import type { World } from '../../engine/world.js';
import { runTimers } from '../../systems/run-timers.js';

const Timer = withPlugin(
  TimerData,
  // Timers run before the scene's systems, so that a timer which a system starts waits for its full duration.
  corePlugin('timers', (installation) => installation.addSystem('early', runTimers)),
);

/** Options for `after`. */
export interface TimerOptions {
  /**
   * The timer stops when this entity is despawned, and the callback receives the entity. Every timer also stops when
   * its scene ends.
   */
  readonly owner?: Entity;
}

/** Options for `every`. */
export interface EveryOptions extends TimerOptions {
  /** The number of calls to make. By default there is no limit. */
  readonly times?: number;
}

/** Controls a timer that `after` or `every` has started. */
export interface TimerHandle {
  /** False once the timer has made its last call, has been stopped, or has lost its owner. */
  readonly active: boolean;
  /** Stops the timer. It does nothing if the timer has ended. */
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

/**
 * Calls `callback` once, after `seconds` of game time, rounded to the nearest step. The call never comes in the current
 * step.
 */
export function after(world: World, seconds: number, callback: Callback, options: TimerOptions = {}): TimerHandle {
  checkOptions('after', options, { owner: aWholeNumber(0) });
  return startTimer('after', world, seconds, callback, { ...options, times: 1 });
}

/** Calls `callback` every `seconds` of game time, but at most once in a step. The interval does not drift. */
export function every(world: World, seconds: number, callback: Callback, options: EveryOptions = {}): TimerHandle {
  checkOptions('every', options, { owner: aWholeNumber(0), times: aWholeNumber(1) });
  return startTimer('every', world, seconds, callback, options);
}
