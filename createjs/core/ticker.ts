import { exposeMembers, throwNotInstantiable } from './classic.js';
import { Event } from './event.js';
import type { EventDispatcher } from './event-dispatcher.js';
import { StaticDispatcher } from './static-dispatcher.js';

/** A `tick` event. Times are in milliseconds. */
export interface TickerEvent extends Event {
  delta: number;
  paused: boolean;
  time: number;
  /** `time`, minus the time spent paused. */
  runTime: number;
}

const MAX_HISTORY = 100;
/** A frame that arrives slightly early still counts as due. Otherwise the tick rate would be halved. */
const EARLY_TICK_FRACTION = 0.97;

/** Cancels the next tick. */
let cancel: (() => void) | undefined;

function addToHistory(list: number[], value: number): void {
  if (list.unshift(value) > MAX_HISTORY) list.pop();
}

/** Each tick schedules the next one before it runs, so a slow or throwing listener does not delay the clock. */
function schedule(): void {
  const mode = Ticker.timingMode || (Ticker.useRAF && Ticker.RAF_SYNCHED);
  const onTimer = (): void => {
    schedule();
    if (
      mode !== Ticker.RAF_SYNCHED ||
      Ticker._getTime() - Ticker._lastTime >= (Ticker._interval - 1) * EARLY_TICK_FRACTION
    )
      Ticker._tick();
  };
  if ((mode === Ticker.RAF || mode === Ticker.RAF_SYNCHED) && 'requestAnimationFrame' in globalThis) {
    const request = requestAnimationFrame(onTimer);
    cancel = () => cancelAnimationFrame(request);
  } else {
    const timer = setTimeout(onTimer, Ticker._interval);
    cancel = () => clearTimeout(timer);
  }
}

/** The page's shared frame timer. It starts when the first listener is added, and dispatches `tick`. */
export class Ticker extends StaticDispatcher {
  static readonly RAF_SYNCHED = 'synched';
  static readonly RAF = 'raf';
  static readonly TIMEOUT = 'timeout';
  static timingMode: string | null = null;
  /** The legacy way to select `RAF_SYNCHED`. */
  static useRAF = false;
  /** The upper limit of an event's `delta` in milliseconds, or 0 for no limit. */
  static maxDelta = 0;
  /** While this is true, ticks continue, and their events have `paused` set. */
  static paused = false;
  /** @internal Pages' own tests read these fields, and write them to reset the ticker. */
  static _inited = false;
  /** @internal */
  static _interval = 50;
  /** @internal */
  static _startTime = 0;
  /** @internal */
  static _lastTime = 0;
  /** @internal */
  static _pausedTime = 0;
  /** @internal */
  static _ticks = 0;
  /** @internal */
  static _pausedTicks = 0;
  /** @internal The times of the most recent ticks, newest first. */
  static _times: number[] = [];
  /** @internal The durations of the most recent ticks. */
  static _tickTimes: number[] = [];

  constructor() {
    super();
    throwNotInstantiable('Ticker', '.');
  }

  static get interval(): number {
    return Ticker._interval;
  }

  static set interval(milliseconds: number) {
    Ticker._interval = milliseconds;
  }

  static get framerate(): number {
    return 1000 / Ticker._interval;
  }

  static set framerate(rate: number) {
    Ticker._interval = 1000 / rate;
  }

  static override addEventListener = function (this: EventDispatcher, type, listener, useCapture) {
    Ticker.init();
    return StaticDispatcher.addEventListener.call(Ticker, type, listener as never, useCapture);
  } as EventDispatcher['addEventListener'];

  static init(): void {
    if (Ticker._inited) return;
    // A page may have cleared `_inited` while the ticker was running.
    cancel?.();
    Ticker._startTime += Ticker._getTime();
    Object.assign(Ticker, { _inited: true, _lastTime: 0, _times: [0], _tickTimes: [] });
    schedule();
  }

  /** Stops the ticker, and removes its `tick` listeners. */
  static reset(): void {
    cancel?.();
    Ticker._startTime = Ticker._lastTime = Ticker._ticks = Ticker._pausedTime = 0;
    Object.assign(Ticker, { _inited: false, _times: [], _tickTimes: [] });
    Ticker.removeAllEventListeners('tick');
  }

  /** The mean milliseconds that listeners took over the last `ticks` ticks. The default is one second's worth. */
  static getMeasuredTickTime(ticks?: number): number {
    if (!Ticker._tickTimes.length) return -1;
    const latest = Ticker._tickTimes.slice(0, ticks || Ticker.framerate | 0);
    return latest.reduce((sum, duration) => sum + duration, 0) / latest.length;
  }

  static getMeasuredFPS(ticks?: number): number {
    const times = Ticker._times;
    if (times.length < 2) return -1;
    const count = Math.min(times.length - 1, ticks || Ticker.framerate | 0);
    return 1000 / ((times[0] - times[count]) / count);
  }

  /** Milliseconds since the ticker started, or -1 before that. With `runTime`, time spent paused is excluded. */
  static getTime(runTime?: boolean): number {
    return Ticker._startTime ? Ticker._getTime() - (runTime ? Ticker._pausedTime : 0) : -1;
  }

  /** Like `getTime`, but as of the last tick. */
  static getEventTime(runTime?: boolean): number {
    return Ticker._startTime ? (Ticker._lastTime || Ticker._startTime) - (runTime ? Ticker._pausedTime : 0) : -1;
  }

  static getTicks(pauseable?: boolean): number {
    return Ticker._ticks - (pauseable ? Ticker._pausedTicks : 0);
  }

  static getInterval(): number {
    return Ticker._interval;
  }

  static setInterval(milliseconds: number): void {
    Ticker._interval = milliseconds;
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
  static _getTime(): number {
    return performance.now() - Ticker._startTime;
  }

  /** @internal */
  static _tick(): void {
    const { paused, maxDelta, _times: times, _tickTimes: durations } = Ticker;
    const time = Ticker._getTime();
    const elapsed = time - Ticker._lastTime;
    Ticker._lastTime = time;
    Ticker._ticks++;
    if (paused) {
      Ticker._pausedTicks++;
      Ticker._pausedTime += elapsed;
    }
    const delta = maxDelta && elapsed > maxDelta ? maxDelta : elapsed;
    Ticker.dispatchEvent(new Event('tick').set({ delta, paused, time, runTime: time - Ticker._pausedTime }));
    addToHistory(durations, Ticker._getTime() - time);
    addToHistory(times, time);
  }

  static {
    exposeMembers(Ticker);
  }
}
