import { Schedule, type ScheduledSystem } from '../../../../engine/plugins/schedule.js';

export interface SystemTime {
  readonly name: string;
  /** In milliseconds a step. */
  readonly mean: number;
}

/** Times each system of a schedule. It stands in for the schedule's `runOne`, so no trace of it is left when it is off. */
export class SystemTimer {
  readonly #schedule: Schedule;
  /** In milliseconds, in the order that they first ran. */
  readonly #totals = new Map<ScheduledSystem['run'], number>();
  readonly #ticks = new Set<number>();

  constructor(schedule: Schedule) {
    this.#schedule = schedule;
  }

  setOn(isOn: boolean): void {
    if (isOn) this.#schedule.runOne = this.#runOne;
    else Reflect.deleteProperty(this.#schedule, 'runOne');
  }

  /** The times since it was last asked. Undefined if there has been no step. */
  take(): SystemTime[] | undefined {
    const steps = this.#ticks.size;
    const times = [...this.#totals].map(([{ name }, total]) => ({ name: name || '(no name)', mean: total / steps }));
    this.#totals.clear();
    this.#ticks.clear();
    return steps > 0 ? times : undefined;
  }

  readonly #runOne: Schedule['runOne'] = (system, world, dt) => {
    const schedule = this.#schedule;
    const { runCount } = schedule;
    const start = performance.now();
    Schedule.prototype.runOne.call(schedule, system, world, dt);
    const time = performance.now() - start;
    // One that ran others, as the scene's systems are run, has had its time formatCount in theirs.
    if (world.sideEffects.resimulating || schedule.runCount > runCount + 1) return;
    this.#ticks.add(world.tick);
    this.#totals.set(system, (this.#totals.get(system) ?? 0) + time);
  };
}
