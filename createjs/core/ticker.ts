import { refuseInstance } from './classic.js';
import { Event } from './event.js';
import type { EventDispatcher } from './event-dispatcher.js';
import { StaticDispatcher } from './static-dispatcher.js';

/** A `tick`. Its times are in milliseconds. */
export interface TickerEvent extends Event {
  delta: number;
  paused: boolean;
  time: number;
  /** `time`, less what was spent paused. */
  runTime: number;
}

const TICKS_REMEMBERED = 100;
/** A frame that comes a little early still counts as due, or half the rate would be lost. */
const EARLY_SHARE = 0.97;

/** All that is known of one run, from `init` to `reset`. The lists have the newest first. */
interface Run {
  readonly start: number;
  last: number;
  readonly times: number[];
  readonly durations: number[];
  ticks: number;
  pausedTime: number;
  cancel?(): void;
}

let run: Run | undefined;
let interval = 50;
let pausedTicks = 0;

const now = (): number => performance.now() - (run?.start ?? 0);

function remember(list: number[], value: number): void {
  if (list.unshift(value) > TICKS_REMEMBERED) list.pop();
}

/** The next tick is asked for before this one runs, so neither its length nor its errors hold up the clock. */
function schedule(current: Run): void {
  const mode = Ticker.timingMode || (Ticker.useRAF && Ticker.RAF_SYNCHED);
  const wake = (): void => {
    schedule(current);
    if (mode !== Ticker.RAF_SYNCHED || now() - current.last >= (interval - 1) * EARLY_SHARE) Ticker._tick();
  };
  if ((mode === Ticker.RAF || mode === Ticker.RAF_SYNCHED) && 'requestAnimationFrame' in globalThis) {
    const request = requestAnimationFrame(wake);
    current.cancel = () => cancelAnimationFrame(request);
  } else {
    const timer = setTimeout(wake, interval);
    current.cancel = () => clearTimeout(timer);
  }
}

/** The page's one heartbeat. It starts when it is first listened to, and dispatches `tick`. */
export class Ticker extends StaticDispatcher {
  static readonly RAF_SYNCHED = 'synched';
  static readonly RAF = 'raf';
  static readonly TIMEOUT = 'timeout';
  static timingMode: string | null = null;
  /** The old way to ask for `RAF_SYNCHED`. */
  static useRAF = false;
  /** The most that an event's `delta` may be, or 0. */
  static maxDelta = 0;
  /** Ticks go on, but say that they are paused. */
  static paused = false;

  constructor() {
    super();
    refuseInstance('Ticker', '.');
  }

  static get interval(): number {
    return interval;
  }

  static set interval(milliseconds: number) {
    interval = milliseconds;
  }

  static get framerate(): number {
    return 1000 / interval;
  }

  static set framerate(rate: number) {
    interval = 1000 / rate;
  }

  static override addEventListener = function (this: EventDispatcher, type, listener, useCapture) {
    Ticker.init();
    return StaticDispatcher.addEventListener.call(Ticker, type, listener as never, useCapture);
  } as EventDispatcher['addEventListener'];

  static init(): void {
    if (run) return;
    run = { start: performance.now(), last: 0, times: [0], durations: [], ticks: 0, pausedTime: 0 };
    schedule(run);
  }

  /** Stops, and drops the listeners for `tick`. */
  static reset(): void {
    run?.cancel?.();
    run = undefined;
    Ticker.removeAllEventListeners('tick');
  }

  /** The mean time that listeners took in the last ticks, or in the last second's. */
  static getMeasuredTickTime(ticks?: number): number {
    if (!run?.durations.length) return -1;
    const latest = run.durations.slice(0, ticks || Ticker.framerate | 0);
    return latest.reduce((sum, duration) => sum + duration, 0) / latest.length;
  }

  static getMeasuredFPS(ticks?: number): number {
    if (!run || run.times.length < 2) return -1;
    const count = Math.min(run.times.length - 1, ticks || Ticker.framerate | 0);
    return 1000 / ((run.times[0] - run.times[count]) / count);
  }

  /** Since it started, or -1 before that. With `runTime`, pauses are left out. */
  static getTime(runTime?: boolean): number {
    return run?.start ? now() - (runTime ? run.pausedTime : 0) : -1;
  }

  /** The same, as of the last tick. */
  static getEventTime(runTime?: boolean): number {
    return run?.start ? (run.last || run.start) - (runTime ? run.pausedTime : 0) : -1;
  }

  static getTicks(pauseable?: boolean): number {
    return (run?.ticks ?? 0) - (pauseable ? pausedTicks : 0);
  }

  static getInterval(): number {
    return interval;
  }

  static setInterval(milliseconds: number): void {
    interval = milliseconds;
  }

  static getFPS(): number {
    return Ticker.framerate;
  }

  static setFPS(rate: number): void {
    Ticker.framerate = rate;
  }

  static getPaused(): boolean {
    return Ticker.paused;
  }

  static setPaused(paused: boolean): void {
    Ticker.paused = paused;
  }

  /** @internal */
  static _tick(): void {
    const current = run;
    if (!current) return;
    const { paused, maxDelta } = Ticker;
    const time = now();
    const elapsed = time - current.last;
    current.last = time;
    current.ticks++;
    if (paused) {
      pausedTicks++;
      current.pausedTime += elapsed;
    }
    const delta = maxDelta && elapsed > maxDelta ? maxDelta : elapsed;
    Ticker.dispatchEvent(new Event('tick').set({ delta, paused, time, runTime: time - current.pausedTime }));
    remember(current.durations, now() - time);
    remember(current.times, time);
  }
}
