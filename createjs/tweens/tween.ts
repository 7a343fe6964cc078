import type { Ease } from '../../engine/easing/curve.js';
import { assignAll, type Event } from '../core/event.js';
import { Ticker, type TickerEvent } from '../core/ticker.js';
import { UID } from '../core/uid.js';
import { AbstractTween, type AbstractTweenProps } from './abstract-tween.js';
import { activeTweens, setTweenPaused, type TweenTarget } from './active-tweens.js';
import { adaptLegacyPlugin, IGNORE, insertPlugin, type LegacyTweenPlugin, type TweenPlugin } from './plugins.js';
import { applyStep, fillStep, stepAfter, type TweenStep, type TweenValues } from './steps.js';

/** The options of a `Tween`. */
export interface TweenProps extends AbstractTweenProps {
  pluginData?: TweenValues;
  /** Stops the target's other tweens. */
  override?: boolean;
}

/** A call at the time `t`. */
export interface TweenAction {
  next: TweenAction | null;
  prev: TweenAction | null;
  t: number;
  scope: unknown;
  funct(...params: unknown[]): unknown;
  params: readonly unknown[];
}

/**
 * A sequence of changes to one object's properties, with calls between them. It starts at once unless `paused` is set.
 */
export class Tween<Target = unknown> extends AbstractTween {
  static readonly IGNORE = IGNORE;
  /** Legacy constants for the second argument of `setPosition`. Their values select the same behaviour in 1.0. */
  static readonly NONE = true;
  static readonly LOOP = false;
  static readonly REVERSE = false;
  /** @internal */
  static _plugins: TweenPlugin[] | null = null;
  /**
   * @internal Whether the `Ticker` listener has been added. That happens only once, so a page can remove it and take
   * over.
   */
  static _inited = false;

  target: Target;
  /** Storage for plugins' options and state. */
  pluginData: TweenValues;
  /** True during a passive wait, which leaves the target untouched. */
  passive = false;
  /** @internal */
  _stepHead = stepAfter(null, 0, 0, {}, null, true);
  /** @internal */
  _stepTail = this._stepHead;
  /** @internal The step at the last position, cached so that finding the next step needs no search from the start. */
  _$currentStep = this._stepHead;
  /** @internal The time elapsed within the current step. */
  _stepPosition = 0;
  /** @internal */
  _actionHead: TweenAction | null = null;
  /** @internal */
  _actionTail: TweenAction | null = null;
  /** @internal */
  _plugins: TweenPlugin[] | null = null;
  /** @internal */
  _injected: TweenValues | null = null;

  constructor(target: Target, props?: TweenProps | null, pluginData?: TweenValues | null) {
    super(props);
    this.target = target;
    this.pluginData = props?.pluginData || pluginData || {};
    if (props?.override) Tween.removeTweens(target);
    this._init(props);
  }

  /** Creates a tween. The last two arguments are the legacy way to give the `pluginData` and `override` options. */
  static get<Target>(
    target: Target,
    props?: TweenProps | null,
    pluginData?: TweenValues | null,
    override?: boolean,
  ): Tween<Target> {
    if (override) Tween.removeTweens(target);
    return new Tween(target, props, pluginData);
  }

  /** Advances every active tween or, if `paused`, only those with `ignoreGlobalPause`. The `Ticker` calls this. */
  static tick(delta: number, paused?: boolean): void {
    for (let tween = activeTweens.first, next = tween; tween; tween = next) {
      next = tween._next;
      if (!tween._paused && (!paused || tween.ignoreGlobalPause)) tween.advance(tween.useTicks ? 1 : delta);
    }
  }

  static handleEvent(event: Event): void {
    if (event.type === 'tick') Tween.tick((event as TickerEvent).delta, (event as TickerEvent).paused);
  }

  /** Pauses a target's tweens where they are. */
  static removeTweens(target: unknown): void {
    if (!(target as TweenTarget | null)?.tweenjs_count) return;
    for (let tween = activeTweens.first, next = tween; tween; tween = next) {
      next = tween._next;
      if ((tween as Tween).target === target) setTweenPaused(tween, true);
    }
    (target as TweenTarget).tweenjs_count = 0;
  }

  static removeAllTweens(): void {
    while (activeTweens.first) setTweenPaused(activeTweens.first, true);
  }

  /** Whether a target has active tweens or, with no argument, whether any tween is active. */
  static hasActiveTweens(target?: unknown): boolean {
    return !!(target ? (target as TweenTarget).tweenjs_count : activeTweens.first);
  }

  /** Installs a plugin that was written for TweenJS 0.6, for these properties. */
  static installPlugin(plugin: LegacyTweenPlugin, names: readonly string[]): void {
    Tween._installPlugin(adaptLegacyPlugin(plugin, names, `old ${UID.get()}`));
  }

  /** A plugin's `install` calls this. */
  static _installPlugin(plugin: TweenPlugin): void {
    plugin.priority ||= 0;
    Tween._plugins = insertPlugin(Tween._plugins, plugin);
  }

  /** @internal */
  static get _tweenHead(): AbstractTween | null {
    return activeTweens.first;
  }

  /** @internal */
  static set _tweenHead(tween: AbstractTween | null) {
    activeTweens.first = tween;
  }

  /** @internal */
  static get _tweenTail(): AbstractTween | null {
    return activeTweens.last;
  }

  /** @internal */
  static set _tweenTail(tween: AbstractTween | null) {
    activeTweens.last = tween;
  }

  /** @internal */
  static _register = setTweenPaused;

  /** Adds a wait. The tween keeps setting the target's properties during it, unless `passive` is true. */
  wait(duration: number, passive?: boolean): this {
    if (duration > 0) this._addStep(+duration, this._stepTail.props, null, passive);
    return this;
  }

  /**
   * Tweens numbers to these values. Other types change at the end. Start values are read now, not when the step begins.
   */
  to(values: object, duration?: number, ease?: Ease | null): this {
    // Adding properties to an object that was created by spreading is slow.
    const step = this._addStep(Math.max(duration ?? 0, 0), Object.assign({}, this._stepTail.props), ease);
    fillStep(this, step, values as TweenValues, Tween._plugins);
    if (!this._plugins) return this;
    const accepted: TweenValues = {};
    for (const name in values) if (name in step.props) accepted[name] = step.props[name];
    for (let index = this._plugins.length - 1; index >= 0; index--) this._plugins[index].step(this, step, accepted);
    const injected = this._injected;
    this._injected = null;
    fillStep(this, step, injected, Tween._plugins);
    return this;
  }

  label(name: string): this {
    this.addLabel(name, this.duration);
    return this;
  }

  /** Adds a callback. By default, `this` is the target and the only argument is the tween. */
  call(callback: (this: Target, tween: this) => unknown): this;
  call<Params extends unknown[]>(
    callback: (...params: Params) => unknown,
    params?: Params | null,
    scope?: unknown,
  ): this;
  call(callback: (...params: never[]) => unknown, params?: unknown[] | null, scope?: unknown): this {
    return this._addAction(scope || this.target, callback, params || [this]);
  }

  /** Adds an action that sets properties on the target, or on another object. */
  set(values: object, target?: unknown): this {
    return this._addAction(target || this.target, this._set, [values]);
  }

  /** Adds an action that plays another tween. */
  play(tween?: AbstractTween): this {
    return this.set({ paused: false }, tween || this);
  }

  /** Adds an action that pauses another tween, or this one. */
  pause(tween?: AbstractTween): this {
    return this.set({ paused: true }, tween || this);
  }

  /** Short names for `wait`, `to`, `call` and `set`. */
  declare w: this['wait'];
  declare t: this['to'];
  declare c: this['call'];
  declare s: this['set'];

  override toString(): string {
    return '[Tween]';
  }

  /** A plugin's `init` calls this. A plugin with no `ID`, or one that was already added, is ignored. */
  _addPlugin(plugin: TweenPlugin): void {
    if (plugin.ID && !this._plugins?.some(({ ID }) => ID === plugin.ID))
      this._plugins = insertPlugin(this._plugins, plugin);
  }

  /** A plugin's `step` calls this to add a value to that step. */
  _injectProp(name: string, value: unknown): void {
    this._injected = { ...this._injected, [name]: value };
  }

  /** @internal */
  _addStep(duration: number, values: TweenValues, ease?: Ease | null, passive?: boolean): TweenStep {
    this._stepTail = stepAfter(this._stepTail, this.duration, duration, values, ease, passive);
    this.duration += duration;
    return this._stepTail;
  }

  /** @internal */
  _addAction(scope: unknown, funct: (...params: never[]) => unknown, params: readonly unknown[]): this {
    const prev = this._actionTail;
    this._actionTail = { next: null, prev, t: this.duration, scope, funct, params } as TweenAction;
    if (prev) prev.next = this._actionTail;
    else this._actionHead = this._actionTail;
    return this;
  }

  /** @internal */
  _set(this: object, values: object): void {
    assignAll(this, values);
  }

  /** @internal */
  override _updatePosition(_jump?: boolean, isEnd = false): void {
    const { position, duration } = this;
    let step = this._$currentStep;
    if (!this.target || !this._stepHead.next) return;
    while (step.index > 1 && step.t > position) step = step.prev;
    while (step.next && (step.next.t <= position || !step.prev)) step = step.next;
    this._$currentStep = step;
    this._stepPosition = position - step.t;
    this.passive = !!step.passive;
    if (!step.passive)
      applyStep(this, step, isEnd ? (duration ? position / duration : 1) : (position - step.t) / step.d, isEnd);
  }

  /** @internal */
  override _runActions(from: number, to: number, jump?: boolean, withStart?: boolean): boolean {
    return !!this._actionHead && super._runActions(from, to, jump, withStart);
  }

  /** @internal */
  override _runActionsRange(from: number, to: number, _jump?: boolean, withStart?: boolean): boolean {
    const { position } = this;
    const isBackwards = from > to;
    const earliest = Math.min(from, to);
    const latest = Math.max(from, to);
    let action = isBackwards ? this._actionTail : this._actionHead;
    for (; action; action = isBackwards ? action.prev : action.next) {
      const { t: time } = action;
      if (time !== to && !(time > earliest && time < latest) && !(withStart && time === from)) continue;
      action.funct.apply(action.scope, action.params as unknown[]);
      if (this.position !== position) return true;
    }
    return false;
  }

  static {
    const { wait, to, call, set } = Tween.prototype;
    Object.assign(Tween.prototype, { w: wait, t: to, c: call, s: set });
    activeTweens.onStart = () => {
      // Pages remove this listener by passing the exported class, which is the callable proxy and not this class.
      if (!Tween._inited) Ticker.addEventListener('tick', Tween.prototype.constructor as typeof Tween);
      Tween._inited = true;
    };
  }
}
