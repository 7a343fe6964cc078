import { removeItem } from '../core/remove-item.js';
import { AbstractTween, type AbstractTweenProps, type TweenLabels } from './abstract-tween.js';
import type { Tween } from './tween.js';

/** The options of a `Timeline`. */
export interface TimelineProps extends AbstractTweenProps {
  tweens?: readonly AbstractTween[] | null;
  labels?: TweenLabels | null;
}

/** A tween that loops forever counts as one loop. */
const lengthOf = ({ duration, loop }: AbstractTween): number => (loop > 0 ? duration * (loop + 1) : duration);

/** Plays tweens and other timelines in sync. */
export class Timeline extends AbstractTween {
  tweens: Tween[] = [];

  constructor(props?: TimelineProps | null);
  /** The legacy form, with positional arguments. */
  constructor(tweens: readonly AbstractTween[] | null, labels?: TweenLabels | null, props?: AbstractTweenProps | null);
  constructor(
    first?: TimelineProps | readonly AbstractTween[] | null,
    labels?: TweenLabels | null,
    last?: AbstractTweenProps | null,
  ) {
    const isLegacyForm = !first || Array.isArray(first);
    const props = (isLegacyForm ? last : first) as TimelineProps | null | undefined;
    super(props);
    const tweens = isLegacyForm ? (first as AbstractTween[] | null) : props?.tweens;
    if (tweens) this.addTween(...tweens);
    this.setLabels(isLegacyForm ? labels : props?.labels);
    this._init(props);
  }

  /** Adds and pauses tweens, and returns the last. If you add steps to a tween afterwards, call `updateDuration`. */
  addTween<Last extends AbstractTween>(...tweens: [...AbstractTween[], Last]): Last;
  addTween(...tweens: readonly AbstractTween[]): AbstractTween | null;
  addTween(...tweens: readonly AbstractTween[]): AbstractTween | null {
    for (const tween of tweens) {
      tween._parent?.removeTween(tween);
      this.tweens.push(tween as Tween);
      tween._parent = this;
      tween.paused = true;
      if (lengthOf(tween) > this.duration) this.duration = lengthOf(tween);
      if (this.rawPosition >= 0) tween.setPosition(this.rawPosition);
    }
    return tweens.at(-1) ?? null;
  }

  /** Removes tweens. It stops and returns false at the first tween that is not on this timeline. */
  removeTween(...tweens: AbstractTween[]): boolean {
    return tweens.every((tween) => {
      if (!removeItem(this.tweens, tween)) return false;
      tween._parent = null;
      if (tween.duration >= this.duration) this.updateDuration();
      return true;
    });
  }

  updateDuration(): void {
    this.duration = this.tweens.reduce((longest, tween) => Math.max(longest, lengthOf(tween) || 0), 0);
  }

  override toString(): string {
    return '[Timeline]';
  }

  /** @internal */
  override _updatePosition(jump?: boolean): void {
    const { position, tweens } = this;
    for (let index = 0; index < tweens.length; index++) tweens[index].setPosition(position, true, jump);
  }

  /** @internal */
  override _runActionsRange(from: number, to: number, jump?: boolean, withStart?: boolean): boolean {
    const { position, tweens } = this;
    // A tween that an action adds is not run until the next move.
    for (let index = 0, count = tweens.length; index < count; index++) {
      tweens[index]?._runActions(from, to, jump, withStart);
      if (this.position !== position) return true;
    }
    return false;
  }
}
