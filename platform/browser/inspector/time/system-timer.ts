import { Schedule, type ScheduledSystem } from '../../../../engine/plugins/schedule.js';

export interface SystemTime {
  readonly name: string;
  /** In milliseconds per step. */
  readonly mean: number;
}

/** Times each system. It overrides the schedule's `runOne` only while it is on, so it costs nothing when it is off. */
export class SystemTimer {
  readonly #schedule: Schedule;
  /** The total milliseconds of each system, in the order that the systems first ran. */
  readonly #totals = new Map<ScheduledSystem['run'], number>();
  readonly #ticks = new Set<number>();

  constructor(schedule: Schedule) {
    this.#schedule = schedule;
  }

  setOn(isOn: boolean): void {
    if (isOn) this.#schedule.runOne = this.#runOne;
    else Reflect.deleteProperty(this.#schedule, 'runOne');
  }

  /** Returns the mean times since the previous call, or undefined if no step has run. */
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
    // A system that runs other systems, such as the scene's, is skipped, because their times are already counted.
    if (world.sideEffects.resimulating || schedule.runCount > runCount + 1) return;
    this.#ticks.add(world.tick);
    this.#totals.set(system, (this.#totals.get(system) ?? 0) + time);
  };
}
