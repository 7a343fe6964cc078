import type { Event } from '../core/event.js';
import type { TickerEvent } from '../core/ticker.js';
import { Container } from '../display/container.js';
import { DisplayObject } from '../display/display-object.js';
import type { Matrix2D } from '../geometry/matrix-2d.js';
import type { Rectangle } from '../geometry/rectangle.js';
import { loopCount, type TweenLabel, type TweenLabels } from '../tweens/abstract-tween.js';
import type { TweenPlugin } from '../tweens/plugins.js';
import { Timeline, type TimelineProps } from '../tweens/timeline.js';
import { Tween } from '../tweens/tween.js';
import { arrangeChildren } from './arrange-children.js';

/** An `independent` clip plays by itself, a `synched` clip follows its parent, and a `single` clip shows one frame. */
export type MovieClipMode = 'independent' | 'synched' | 'single';

/** The options of a `MovieClip`. The inherited options are passed to its timeline. */
export interface MovieClipProps extends TimelineProps {
  mode?: MovieClipMode | null;
  startPosition?: number;
  frameBounds?: readonly (Rectangle | null)[];
}

const DRIVEN_BY_CLIP = { paused: true, useTicks: true };

/** Stops `startPosition` from being interpolated. It is a frame number, so it changes only at keyframes. */
const startPositionPlugin: TweenPlugin = {
  ID: 'MovieClip',
  priority: 100,
  init(tween, name) {
    if (name === 'startPosition' && tween.target instanceof MovieClip) tween._addPlugin(startPositionPlugin);
  },
  step() {},
  change: (_tween, step, name, _value, ratio) =>
    name === 'startPosition' ? (ratio === 1 ? step : step.prev).props.startPosition : undefined,
};

/**
 * A container whose children are positioned by the tweens on its timeline. Time is in frames. Animate exports these.
 */
export class MovieClip extends Container {
  static readonly INDEPENDENT = 'independent';
  static readonly SINGLE_FRAME = 'single';
  static readonly SYNCHED = 'synched';
  static inited = false;

  mode: MovieClipMode;
  /** The frame that a `single` clip shows, and that a `synched` clip counts from. */
  startPosition: number;
  /** The number of repeats after the first play, or -1 to loop forever. */
  loop: number;
  currentFrame = 0;
  paused: boolean;
  /** Whether frame scripts run. */
  actionsEnabled = true;
  /** Whether the clip restarts each time that its parent's timeline adds it again. */
  autoReset = true;
  /** The bounds for each frame. Animate's exports set them on the prototype. */
  declare frameBounds?: readonly (Rectangle | null)[] | null;
  /** Frames per second. If neither this clip nor an ancestor clip has a rate, it plays one frame per tick. */
  framerate: number | null = null;
  timeline: Timeline;
  /** @internal When set on any display object, keeps that object off its parent's timeline. */
  declare _off?: boolean;
  /** @internal The clip's own frame rate, or the rate inherited from an ancestor. */
  _$effectiveFramerate: number | null = null;
  /** @internal The number of frames since the parent's last keyframe. */
  _synchOffset = 0;
  /** @internal The position, which keeps counting through loops and past the end. It is -1 before the start. */
  _rawPosition = -1;
  /** @internal The elapsed fraction of the current frame. */
  _t = 0;
  /** @internal Maps each child that the timeline added to the last `_$arrangePass` that included it. */
  _$timelineChildren = new Map<DisplayObject, number>();
  /** @internal */
  _$arrangePass = 0;
  /**
   * @internal V8 would allocate an arrow function here in its old space, which keeps a dead clip alive through minor
   * GCs.
   */
  _bound_resolveState = this._resolveState.bind(this);

  /** With an options object, the clip plays once unless `loop` is set. */
  constructor(props?: MovieClipProps | null);
  /** With the legacy positional arguments, the clip loops unless `loop` is false. */
  constructor(
    mode?: MovieClipMode | null,
    startPosition?: number,
    loop?: number | boolean | null,
    labels?: TweenLabels,
  );
  constructor(...given: [(MovieClipProps | MovieClipMode | null)?, number?, (number | boolean | null)?, TweenLabels?]) {
    super();
    MovieClip.init();
    const [mode, startPosition, loop, labels] = given;
    const isLegacyForm = given.length > 1 || typeof mode === 'string';
    const props = (isLegacyForm ? { mode, startPosition, loop: loop ?? true, labels } : mode || {}) as MovieClipProps;
    this.mode = props.mode || MovieClip.INDEPENDENT;
    this.startPosition = props.startPosition || 0;
    this.loop = loopCount(props.loop);
    this.paused = props.paused || false;
    this.frameBounds ||= props.frameBounds;
    this.timeline = new Timeline(Object.assign({}, isLegacyForm ? { labels } : props, DRIVEN_BY_CLIP));
  }

  static init(): void {
    if (!MovieClip.inited) Tween._installPlugin(startPositionPlugin);
    MovieClip.inited = true;
  }

  /** The labels, sorted by position. */
  get labels(): TweenLabel[] {
    return this.timeline.getLabels();
  }

  /** The last label at or before the current frame. */
  get currentLabel(): string | null {
    return this.timeline.currentLabel;
  }

  get totalFrames(): number {
    return this.timeline.duration;
  }

  /** The length in frames. */
  get duration(): number {
    return this.timeline.duration;
  }

  getLabels(): TweenLabel[] {
    return this.labels;
  }

  getCurrentLabel(): string | null {
    return this.currentLabel;
  }

  getDuration(): number {
    return this.duration;
  }

  /** Unlike a container, an empty clip is visible, because it may have no children until it is drawn. */
  override isVisible(): boolean {
    return DisplayObject.prototype.isVisible.call(this);
  }

  override draw(context: CanvasRenderingContext2D, ignoreCache?: boolean): boolean {
    if (ignoreCache || !this.cacheCanvas) this._updateState();
    return super.draw(context, ignoreCache);
  }

  play(): void {
    this.paused = false;
  }

  stop(): void {
    this.paused = true;
  }

  gotoAndPlay(frameOrLabel: number | string): void {
    this.paused = false;
    this._goto(frameOrLabel);
  }

  gotoAndStop(frameOrLabel: number | string): void {
    this.paused = true;
    this._goto(frameOrLabel);
  }

  /** Advances one frame or, with a frame rate, by every frame due in `time` milliseconds. Each tick calls this. */
  advance(time?: number | null): void {
    if (this.mode !== MovieClip.INDEPENDENT) return;
    let ancestor = this.parent as MovieClip | null;
    while (ancestor && ancestor.mode !== MovieClip.INDEPENDENT) ancestor = ancestor.parent as MovieClip | null;
    const rate = this.framerate ?? ancestor?._$effectiveFramerate ?? null;
    this._$effectiveFramerate = rate;
    if (this.paused) return;
    const due = rate === null || rate === -1 || time === null ? 1 : (time as number) / (1000 / rate) + this._t;
    let frames = due | 0;
    this._t = due - frames;
    // As in CreateJS, a script that stops the clip does not cancel the other frames that are due in this tick.
    while (frames-- > 0) this._updateTimeline(this._rawPosition + 1, false);
  }

  override clone(): MovieClip {
    throw 'MovieClip cannot be cloned.';
  }

  override toString(): string {
    return `[MovieClip (name=${this.name})]`;
  }

  /** @internal */
  override _tick(event: Event): void {
    this.advance(event && (event as TickerEvent).delta);
    super._tick(event);
  }

  /** @internal */
  override _updateState(): void {
    if (this._rawPosition === -1 || this.mode !== MovieClip.INDEPENDENT) this._updateTimeline(0);
  }

  /** @internal */
  override _$isUpToDate(): boolean {
    const { timeline, _rawPosition: raw } = this;
    if (this.mode === MovieClip.INDEPENDENT) return raw !== -1;
    return (
      raw === this._$synchedPosition() &&
      timeline.loop === this.loop &&
      timeline.position === timeline.calculatePosition(raw)
    );
  }

  /** @internal */
  _goto(frameOrLabel: number | string): void {
    const frame = this.timeline.resolve(frameOrLabel);
    if (frame === null || frame === undefined) return;
    this._t = 0;
    this._updateTimeline(frame, true);
  }

  /** @internal */
  _reset(): void {
    this._rawPosition = -1;
    this._t = this.currentFrame = 0;
    this.paused = false;
  }

  /** @internal Called when the parent's timeline shows this clip, `offset` frames after a keyframe. */
  _$syncWithParent(offset: number, isNew: boolean): void {
    this._synchOffset = offset;
    if (isNew && this.autoReset && this.mode === MovieClip.INDEPENDENT) this._reset();
  }

  /** @internal */
  _$synchedPosition(): number {
    return this.startPosition + (this.mode === MovieClip.SINGLE_FRAME ? 0 : this._synchOffset);
  }

  /** @internal Only an independent clip moves to the given frame and runs scripts. Other modes follow the parent. */
  _updateTimeline(frame: number, jump?: boolean): void {
    const isSynched = this.mode !== MovieClip.INDEPENDENT;
    const raw = Math.max(isSynched ? this._$synchedPosition() : frame, 0);
    if (raw === this._rawPosition && !isSynched) return;
    this._rawPosition = raw;
    this.timeline.loop = this.loop;
    this.timeline.setPosition(raw, isSynched || !this.actionsEnabled, jump, this._bound_resolveState);
  }

  /** @internal Adds the children of the first frame without running scripts. Animate's exports call this. */
  _renderFirstFrame(): void {
    const { timeline } = this;
    timeline.position = timeline.calculatePosition(0);
    timeline._updatePosition(true);
    this._resolveState();
  }

  /** @internal */
  _resolveState(): void {
    this.currentFrame = this.timeline.position;
    arrangeChildren(this);
  }

  /** @internal */
  override _getBounds(outer?: Matrix2D | null, ignoreTransform?: boolean): Rectangle | null {
    if (!this.frameBounds || this._bounds || this.cacheCanvas) return super._getBounds(outer, ignoreTransform);
    const bounds = this.frameBounds[this.currentFrame];
    return bounds ? this._transformBounds(this._rectangle.copy(bounds), outer, ignoreTransform) : null;
  }

  static {
    MovieClip.prototype._$builtInDraw = MovieClip.prototype.draw;
  }
}
