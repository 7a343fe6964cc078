import { Classic } from '../core/classic.js';
import type { Event } from '../core/event.js';
import type { DisplayObject } from '../display/display-object.js';

/** The sprite or movie clip that a `ButtonHelper` controls. */
export interface ButtonTarget extends DisplayObject {
  gotoAndPlay(label: string | number): void;
  gotoAndStop(label: string | number): void;
}

const EVENTS = ['rollover', 'rollout', 'mousedown', 'pressup'];

/** Makes a sprite or a movie clip behave as a button. The over and out states need the stage's `enableMouseOver`. */
export class ButtonHelper extends Classic {
  declare target: ButtonTarget;
  declare overLabel: string | number;
  declare outLabel: string | number;
  declare downLabel: string | number;
  /** Whether the target plays from each label, or stops on it. */
  declare play: boolean | undefined;
  /** @internal */
  declare _isPressed: boolean;
  /** @internal */
  declare _isOver: boolean;
  /** @internal */
  declare _enabled: boolean;

  constructor(
    target: ButtonTarget,
    outLabel?: string | number | null,
    overLabel?: string | number | null,
    downLabel?: string | number | null,
    play?: boolean,
    hitArea?: DisplayObject | null,
    hitLabel?: string | number | null,
  ) {
    super();
    if (!target.addEventListener) return;
    this.target = target;
    this.overLabel = overLabel ?? 'over';
    this.outLabel = outLabel ?? 'out';
    this.downLabel = downLabel ?? 'down';
    this.play = play;
    this._isPressed = this._isOver = false;
    Object.assign(target, { mouseChildren: false });
    this.enabled = true;
    this.handleEvent({} as Event);
    if (!hitArea) return;
    if (hitLabel) Object.assign(hitArea as ButtonTarget, { actionsEnabled: false }).gotoAndStop?.(hitLabel);
    target.hitArea = hitArea;
  }

  get enabled(): boolean {
    return this._enabled;
  }

  set enabled(enabled: boolean) {
    if (!enabled === !this._enabled) return;
    const { target } = this;
    this._enabled = enabled;
    target.cursor = enabled ? 'pointer' : null;
    for (const type of EVENTS) {
      if (enabled) target.addEventListener(type, this);
      else target.removeEventListener(type, this);
    }
    // A movie clip starts playing when a timeline adds it again, but a button must stay paused.
    const clip = target as { _reset?(): void; __reset?(): void };
    if (enabled && clip._reset) Object.assign(clip, { __reset: clip._reset, _reset: keepPause });
    else if (clip.__reset) Object.assign(clip, { _reset: clip.__reset, __reset: undefined });
  }

  getEnabled(): boolean {
    return this.enabled;
  }

  setEnabled(enabled: boolean): void {
    this.enabled = enabled;
  }

  handleEvent({ type }: Event): void {
    if (type === 'mousedown' || type === 'pressup') this._isPressed = type === 'mousedown';
    else this._isOver = type === 'rollover';
    const isDown = type === 'mousedown' || (this._isPressed && this._isOver);
    const label = isDown ? this.downLabel : this._isPressed || this._isOver ? this.overLabel : this.outLabel;
    this.target[this.play ? 'gotoAndPlay' : 'gotoAndStop']?.(label);
  }

  override toString(): string {
    return '[ButtonHelper]';
  }
}

function keepPause(this: { paused: boolean; __reset(): void }): void {
  const { paused } = this;
  this.__reset();
  this.paused = paused;
}
