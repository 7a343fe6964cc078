import type { Event } from '../core/event.js';
import type { TickerEvent } from '../core/ticker.js';
import { Container } from '../display/container.js';
import { DisplayObject } from '../display/display-object.js';
import type { Matrix2D } from '../geometry/matrix-2d.js';
import type { Rectangle } from '../geometry/rectangle.js';
import { type Label, type Labels, loopCount } from '../tweens/abstract-tween.js';
import type { TweenPlugin } from '../tweens/plugins.js';
import { Timeline, type TimelineProps } from '../tweens/timeline.js';
import { Tween } from '../tweens/tween.js';
import { arrangeChildren } from './arrange-children.js';

/** An independent clip plays by itself. A synched one keeps in step with its parent, and a single frame stays put. */
export type ClipMode = 'independent' | 'synched' | 'single';

/** Those that are not the clip's own go to its timeline. */
export interface MovieClipProps extends TimelineProps {
  mode?: ClipMode | null;
  startPosition?: number;
  frameBounds?: readonly (Rectangle | null)[];
}

const DRIVEN_BY_CLIP = { paused: true, useTicks: true };

/** A `startPosition` is a frame, so it changes at a keyframe and not on the way there. */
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

/** A container whose children are placed by the tweens on its timeline, where time is in frames. Animate exports these. */
export class MovieClip extends Container {
  static readonly INDEPENDENT = 'independent';
  static readonly SINGLE_FRAME = 'single';
  static readonly SYNCHED = 'synched';
  static inited = false;

  mode: ClipMode;
  /** The frame that a single frame shows, and that a synched clip counts from. */
  startPosition: number;
  /** How many more times it plays after the first, or -1 for ever. */
  loop: number;
  currentFrame = 0;
  paused: boolean;
  /** Whether its frames' scripts run. */
  actionsEnabled = true;
  /** It starts again each time that its parent's timeline brings it back. */
  autoReset = true;
  /** Its bounds on each frame. An export puts them on the prototype. */
  declare frameBounds?: readonly (Rectangle | null)[] | null;
  /** Frames a second. With none of its own or of a clip above it, it plays a frame a tick. */
  framerate: number | null = null;
  timeline: Timeline;
  /** @internal Keeps any display object off its parent's timeline. */
  declare _off?: boolean;
  /** @internal Its own frame rate, or the one that it has from above. */
  _$effectiveFramerate: number | null = null;
  /** @internal Frames since its parent's last keyframe. */
  _synchOffset = 0;
  /** @internal It counts on through loops and past the end, and is -1 before the start. */
  _rawPosition = -1;
  /** @internal The part of a frame that has passed. */
  _t = 0;
  /** @internal The children that the timeline put here, and the last `_$arrangePass` that wanted each. */
  _$timelineChildren = new Map<DisplayObject, number>();
  /** @internal */
  _$arrangePass = 0;
  /** @internal An arrow here would be made in V8's old space, and keep a dead clip through every minor collection. */
  _bound_resolveState = this._resolveState.bind(this);

  /** In this form it plays once unless told to loop. */
  constructor(props?: MovieClipProps | null);
  /** In this, the old form, it loops unless told not to. */
  constructor(mode?: ClipMode | null, startPosition?: number, loop?: number | boolean | null, labels?: Labels);
  constructor(...given: [(MovieClipProps | ClipMode | null)?, number?, (number | boolean | null)?, Labels?]) {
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

  /** In order of position. */
  get labels(): Label[] {
    return this.timeline.getLabels();
  }

  /** The last label at or before its frame. */
  get currentLabel(): string | null {
    return this.timeline.currentLabel;
  }

  get totalFrames(): number {
    return this.timeline.duration;
  }

  /** In frames. */
  get duration(): number {
    return this.timeline.duration;
  }

  getLabels(): Label[] {
    return this.labels;
  }

  getCurrentLabel(): string | null {
    return this.currentLabel;
  }

  getDuration(): number {
    return this.duration;
  }

  /** It may have no children until it is drawn. */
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

  /** Plays a frame. With a frame rate, it plays each one that is due in these milliseconds. Each tick calls it. */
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
    // As in CreateJS, a script that stops it does not hold back the frames that were due with its own.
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

  /** @internal Its parent's timeline shows it, this many frames after a keyframe. */
  _$syncWithParent(offset: number, isNew: boolean): void {
    this._synchOffset = offset;
    if (isNew && this.autoReset && this.mode === MovieClip.INDEPENDENT) this._reset();
  }

  /** @internal */
  _$synchedPosition(): number {
    return this.startPosition + (this.mode === MovieClip.SINGLE_FRAME ? 0 : this._synchOffset);
  }

  /** @internal Only an independent clip goes where it is told, or runs scripts. */
  _updateTimeline(frame: number, jump?: boolean): void {
    const isSynched = this.mode !== MovieClip.INDEPENDENT;
    const raw = Math.max(isSynched ? this._$synchedPosition() : frame, 0);
    if (raw === this._rawPosition && !isSynched) return;
    this._rawPosition = raw;
    this.timeline.loop = this.loop;
    this.timeline.setPosition(raw, isSynched || !this.actionsEnabled, jump, this._bound_resolveState);
  }

  /** @internal Gives it the children of its first frame, and runs no script. Exports call it. */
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
