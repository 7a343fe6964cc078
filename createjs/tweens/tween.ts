import type { Ease } from '../../engine/easing/curve.js';
import { assignAll, type Event } from '../core/event.js';
import { Ticker, type TickerEvent } from '../core/ticker.js';
import { UID } from '../core/uid.js';
import { AbstractTween, type PlayProps } from './abstract-tween.js';
import { activeTweens, setTweenPaused, type TweenTarget } from './active-tweens.js';
import { adaptLegacyPlugin, IGNORE, insertPlugin, type OldTweenPlugin, type TweenPlugin } from './plugins.js';
import { applyStep, fillStep, stepAfter, type TweenStep, type Values } from './steps.js';

/** The options of a `Tween`. */
export interface TweenProps extends PlayProps {
  pluginData?: Values;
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

/** A chain of changes to one object's properties, with calls between them. It starts at once unless it is made paused. */
export class Tween<Target = unknown> extends AbstractTween {
  static readonly IGNORE = IGNORE;
  /** These three were once `setPosition`'s second argument. They have the values that now ask for the same. */
  static readonly NONE = true;
  static readonly LOOP = false;
  static readonly REVERSE = false;
  /** @internal */
  static _plugins: TweenPlugin[] | null = null;
  /** @internal Whether it has begun to listen to the `Ticker`. It does so once, so a page can take over. */
  static _inited = false;

  target: Target;
  /** For plugins' options and notes. */
  pluginData: Values;
  /** It is in a wait that leaves the target alone. */
  passive = false;
  /** @internal */
  _stepHead = stepAfter(null, 0, 0, {}, null, true);
  /** @internal */
  _stepTail = this._stepHead;
  /** @internal Where it last was, so that the next step is found without a search. */
  _$currentStep = this._stepHead;
  /** @internal How far it is into that step. */
  _stepPosition = 0;
  /** @internal */
  _actionHead: TweenAction | null = null;
  /** @internal */
  _actionTail: TweenAction | null = null;
  /** @internal */
  _plugins: TweenPlugin[] | null = null;
  /** @internal */
  _injected: Values | null = null;

  constructor(target: Target, props?: TweenProps | null, pluginData?: Values | null) {
    super(props);
    this.target = target;
    this.pluginData = props?.pluginData || pluginData || {};
    if (props?.override) Tween.removeTweens(target);
    this._init(props);
  }

  /** The last two arguments are the old way to give those props. */
  static get<Target>(
    target: Target,
    props?: TweenProps | null,
    pluginData?: Values | null,
    override?: boolean,
  ): Tween<Target> {
    if (override) Tween.removeTweens(target);
    return new Tween(target, props, pluginData);
  }

  /** Advances all that are running, or with `paused` those that ignore a pause. The `Ticker` calls it. */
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

  /** Of a target, or at all. */
  static hasActiveTweens(target?: unknown): boolean {
    return !!(target ? (target as TweenTarget).tweenjs_count : activeTweens.first);
  }

  /** Installs a plugin that was written for TweenJS 0.6, for these properties. */
  static installPlugin(plugin: OldTweenPlugin, names: readonly string[]): void {
    Tween._installPlugin(adaptLegacyPlugin(plugin, names, `old ${UID.get()}`));
  }

  /** For a plugin's `install` to call. */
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

  /** It goes on setting the target's properties meanwhile, unless it is `passive`. */
  wait(duration: number, passive?: boolean): this {
    if (duration > 0) this._addStep(+duration, this._stepTail.props, null, passive);
    return this;
  }

  /** Numbers move to these values, and all else changes at the end. Starting values are read now, not when it gets here. */
  to(values: object, duration?: number, ease?: Ease | null): this {
    // An object made by spreading is slow to add to.
    const step = this._addStep(Math.max(duration ?? 0, 0), Object.assign({}, this._stepTail.props), ease);
    fillStep(this, step, values as Values, Tween._plugins);
    if (!this._plugins) return this;
    const accepted: Values = {};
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

  /** Unless told otherwise, the callback is called on the target and given the tween. */
  call(callback: (this: Target, tween: this) => unknown): this;
  call<Params extends unknown[]>(
    callback: (...params: Params) => unknown,
    params?: Params | null,
    scope?: unknown,
  ): this;
  call(callback: (...params: never[]) => unknown, params?: unknown[] | null, scope?: unknown): this {
    return this._addAction(scope || this.target, callback, params || [this]);
  }

  /** Sets properties in passing, on its target or another. */
  set(values: object, target?: unknown): this {
    return this._addAction(target || this.target, this._set, [values]);
  }

  /** When it gets here, it plays another tween. */
  play(tween?: AbstractTween): this {
    return this.set({ paused: false }, tween || this);
  }

  /** When it gets here, it pauses another tween, or itself. */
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

  /** For a plugin's `init` to call. A plugin with no `ID`, or one that it has already, is passed over. */
  _addPlugin(plugin: TweenPlugin): void {
    if (plugin.ID && !this._plugins?.some(({ ID }) => ID === plugin.ID))
      this._plugins = insertPlugin(this._plugins, plugin);
  }

  /** For a plugin's `step` to call, to add a value to that step. */
  _injectProp(name: string, value: unknown): void {
    this._injected = { ...this._injected, [name]: value };
  }

  /** @internal */
  _addStep(duration: number, values: Values, ease?: Ease | null, passive?: boolean): TweenStep {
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
      // Pages stop it by removing the class that they were given, which is not this one but its callable wrapper.
      if (!Tween._inited) Ticker.addEventListener('tick', Tween.prototype.constructor as typeof Tween);
      Tween._inited = true;
    };
  }
}
