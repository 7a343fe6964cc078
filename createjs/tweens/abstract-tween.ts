import type { Event } from '../core/event.js';
import { EventDispatcher } from '../core/event-dispatcher.js';
import { setTweenPaused } from './active-tweens.js';
import { hasEnded, positionAt, runActionsAcrossLoops } from './iterations.js';

/** The options of a tween or a timeline. Most set the property of the same name. */
export interface AbstractTweenProps {
  useTicks?: boolean;
  ignoreGlobalPause?: boolean;
  /** `true` loops forever. */
  loop?: number | boolean;
  reversed?: boolean;
  bounce?: boolean;
  timeScale?: number;
  paused?: boolean;
  position?: number;
  onChange?(event: Event): void;
  onComplete?(event: Event): void;
}

/** The positions of labels in a tween or a timeline, by name. */
export type TweenLabels = Record<string, number>;

/** A label and its position, as `getLabels` returns them. */
export interface TweenLabel {
  label: string;
  position: number;
}

export const loopCount = (loop?: number | boolean | null): number => (loop === true ? -1 : loop || 0);

/** The playhead of a tween or a timeline. It dispatches `change` on every move, and `complete` at the end. */
export class AbstractTween extends EventDispatcher {
  /** Whether the tween keeps running while the `Ticker` is paused. */
  ignoreGlobalPause: boolean;
  /** The number of repeats after the first play, or -1 to loop forever. */
  loop: number;
  /** Whether times are in ticks instead of milliseconds. */
  useTicks: boolean;
  reversed: boolean;
  /** Whether every second loop runs backwards (yoyo). */
  bounce: boolean;
  timeScale: number;
  /** The length of one loop. */
  duration = 0;
  /** From 0 to `duration`. */
  position = 0;
  /** The position, which keeps counting through loops. It is -1 before the start. */
  rawPosition = -1;
  /** @internal */
  _paused = true;
  /** @internal */
  _next: AbstractTween | null = null;
  /** @internal */
  _prev: AbstractTween | null = null;
  /** @internal The timeline that contains this tween. */
  _parent: { removeTween(tween: AbstractTween): boolean } | null = null;
  /** @internal */
  _labels?: TweenLabels | null = null;
  /** @internal */
  _labelList: TweenLabel[] | null = null;

  constructor(props?: AbstractTweenProps | null) {
    super();
    this.ignoreGlobalPause = !!props?.ignoreGlobalPause;
    this.loop = loopCount(props?.loop);
    this.useTicks = !!props?.useTicks;
    this.reversed = !!props?.reversed;
    this.bounce = !!props?.bounce;
    this.timeScale = props?.timeScale || 1;
    if (props?.onChange) this.addEventListener('change', props.onChange);
    if (props?.onComplete) this.addEventListener('complete', props.onComplete);
  }

  /** A tween pauses itself when it reaches the end. */
  get paused(): boolean {
    return this._paused;
  }

  set paused(paused: boolean) {
    setTweenPaused(this, paused);
  }

  /** The last label at or before the current position. */
  get currentLabel(): string | null {
    return this.getCurrentLabel();
  }

  getPaused(): boolean {
    return this._paused;
  }

  setPaused(paused: boolean): this {
    this.paused = paused;
    return this;
  }

  getCurrentLabel(position?: number): string | null {
    let found: string | null = null;
    for (const each of this.getLabels()) if (!((position ?? this.position) < each.position)) found = each.label;
    return found;
  }

  advance(delta: number, ignoreActions?: boolean): void {
    this.setPosition(this.rawPosition + delta * this.timeScale, ignoreActions);
  }

  /** The old name of `advance`. */
  tick(delta: number): void {
    this.advance(delta);
  }

  /**
   * Moves to a raw position, and runs the actions in between or, with `jump`, only those at the destination. `callback`
   * runs after the values are applied and before the actions. If the position is unchanged, it returns whether that is
   * the end.
   */
  setPosition(
    rawPosition: number,
    ignoreActions?: boolean,
    jump?: boolean,
    callback?: (tween: this) => void,
  ): boolean | undefined {
    const { duration, rawPosition: before } = this;
    let raw = Math.max(rawPosition, 0);
    const isEnd = hasEnded(this, raw);
    if (isEnd && duration) raw = this.loop * duration + duration;
    if (duration === 0 ? before !== -1 : raw === before) return isEnd;

    this.position = positionAt(this, raw);
    this.rawPosition = raw;
    this._updatePosition(jump, isEnd);
    if (isEnd) this.paused = true;
    callback?.(this);
    if (!ignoreActions) this._runActions(before, raw, jump, !jump && before === -1);
    if (this._listeners) this.dispatchEvent('change');
    if (isEnd) this.dispatchEvent('complete');
    return undefined;
  }

  /** Returns the `position` that corresponds to a raw position. */
  calculatePosition(rawPosition: number): number {
    return positionAt(this, Math.max(rawPosition, 0));
  }

  /** Returns the labels, sorted by position. */
  getLabels(): TweenLabel[] {
    this._labelList ||= Object.entries(this._labels || {})
      .map(([label, position]) => ({ label, position }))
      .sort((one, other) => one.position - other.position);
    return this._labelList;
  }

  setLabels(labels?: TweenLabels | null): void {
    this._labels = labels;
    this._labelList = null;
  }

  addLabel(label: string, position: number): void {
    this.setLabels(Object.assign(this._labels || {}, { [label]: position }));
  }

  gotoAndPlay(positionOrLabel: number | string): void {
    this.paused = false;
    this._goto(positionOrLabel);
  }

  gotoAndStop(positionOrLabel: number | string): void {
    this.paused = true;
    this._goto(positionOrLabel);
  }

  /** Returns the position of a label. A number or a numeric string is returned as a number. */
  resolve(positionOrLabel: number | string): number | null | undefined {
    const position = Number(positionOrLabel);
    return Number.isNaN(position) ? (this._labels ? this._labels[positionOrLabel] : this._labels) : position;
  }

  clone(): never {
    throw `${String(this).slice(1, -1)} can not be cloned.`;
  }

  override toString(): string {
    return '[AbstractTween]';
  }

  /** @internal A subclass's constructor calls this once the object is ready to play. */
  _init(props?: AbstractTweenProps | null): void {
    if (!props?.paused) this.paused = false;
    const position = props?.position;
    if (position !== null && position !== undefined) this.setPosition(position);
  }

  /** @internal */
  _goto(positionOrLabel: number | string): void {
    const position = this.resolve(positionOrLabel);
    if (position !== null && position !== undefined) this.setPosition(position, false, true);
  }

  /** @internal Applies `position`. */
  _updatePosition(_jump?: boolean, _isEnd?: boolean): void {}

  /** @internal Runs the actions between two raw positions. Returns true if an action moved the playhead. */
  _runActions(from: number, to: number, jump?: boolean, withStart?: boolean): boolean {
    return runActionsAcrossLoops(this, from, to, jump, withStart);
  }

  /** @internal Like `_runActions`, between two positions within one loop iteration. */
  _runActionsRange(_from: number, _to: number, _jump?: boolean, _withStart?: boolean): boolean {
    return false;
  }
}
