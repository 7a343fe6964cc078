import { Classic } from './classic.js';
import { Event } from './event.js';

/** A function, or an object whose `handleEvent` is called. */
export type Listener<Given = Event, Data = never> =
  ((event: Given, data: Data) => unknown) | { handleEvent(event: Given, data: Data): unknown };

/** The lists are copy-on-write, so a dispatch reaches exactly the listeners that were registered when it began. */
type Listeners = Record<string, readonly Listener<never>[] | undefined>;

const [CAPTURING, AT_TARGET, BUBBLING] = [1, 2, 3];

const listsFor = (useCapture?: boolean): '_captureListeners' | '_listeners' =>
  useCapture ? '_captureListeners' : '_listeners';

function deliver(to: EventDispatcher, event: Event, phase: number, useCapture: boolean): void {
  const listeners = (useCapture ? to._captureListeners : to._listeners)?.[event.type] as Listener[] | undefined;
  if (!listeners?.length) return;
  // A native DOM event can be dispatched too, and these fields are read-only on it.
  Reflect.set(event, 'currentTarget', to);
  Reflect.set(event, 'eventPhase', phase);
  event.removed = false;
  for (let index = 0; index < listeners.length && !event.immediatePropagationStopped; index++) {
    const listener = listeners[index] as ((event: Event) => void) & { handleEvent?(event: Event): void };
    if (listener.handleEvent) listener.handleEvent(event);
    else listener(event);
    if (event.removed) to.off(event.type, listener, phase === CAPTURING);
    event.removed = false;
  }
}

function deliverAtTarget(target: EventDispatcher, event: Event): void {
  deliver(target, event, AT_TARGET, true);
  deliver(target, event, AT_TARGET, false);
}

/** Stores listeners and calls them. A bubbling event is captured down the `parent` chain, and then bubbles up it. */
export class EventDispatcher extends Classic {
  /** @internal */
  _listeners: Listeners | null = null;
  /** @internal */
  _captureListeners: Listeners | null = null;
  declare parent?: EventDispatcher | null;

  /** Mixes the dispatcher's methods into an object or a prototype. */
  static initialize<Target extends object>(target: Target): asserts target is Target & EventDispatcher {
    const { prototype } = EventDispatcher;
    for (const name of Object.getOwnPropertyNames(prototype)) {
      if (!(name in Object.prototype) && name !== 'initialize') Reflect.set(target, name, Reflect.get(prototype, name));
    }
  }

  addEventListener<Given = Event, Added extends Listener<Given> = Listener<Given>>(
    type: string,
    listener: Added & Listener<Given>,
    useCapture?: boolean,
  ): Added {
    this[listsFor(useCapture)] ||= {};
    const lists = this[listsFor(useCapture)] as Listeners;
    if (lists[type]) this.removeEventListener(type, listener, useCapture);
    lists[type] = [...(lists[type] ?? []), listener];
    return listener;
  }

  /**
   * Adds a wrapper that calls the listener on `scope` with `data`. To remove it, pass the returned wrapper to `off`.
   */
  on<Given = Event, Data = undefined>(
    type: string,
    listener: Listener<Given, Data>,
    scope?: unknown,
    once?: boolean,
    data?: Data,
    useCapture?: boolean,
  ): (event: Given) => void {
    const { handleEvent } = listener as { handleEvent?(event: Given, data?: Data): unknown };
    const method = handleEvent || (listener as (event: Given, data?: Data) => unknown);
    const owner = scope || (handleEvent ? listener : this);
    const wrapper = (event: Given): void => {
      method.call(owner, event, data);
      if (once) (event as Event).remove();
    };
    return this.addEventListener<Given, typeof wrapper>(type, wrapper, useCapture);
  }

  removeEventListener(type: string, listener: Listener<never>, useCapture?: boolean): void {
    const lists = this[listsFor(useCapture)];
    const kept = lists?.[type]?.filter((other) => other !== listener);
    if (!lists || !kept) return;
    if (kept.length > 0) lists[type] = kept;
    else delete lists[type];
  }

  declare off: EventDispatcher['removeEventListener'];

  /** Removes the listeners of one type, or of every type if none is given. */
  removeAllEventListeners(type?: string): void {
    if (type) {
      delete this._listeners?.[type];
      delete this._captureListeners?.[type];
    } else this._listeners = this._captureListeners = null;
  }

  /** Dispatches an event, or creates one from a type and flags. Returns false if a listener called `preventDefault`. */
  dispatchEvent(given: string | Event | { type: string }, bubbles?: boolean, cancelable?: boolean): boolean {
    let event = given as Event;
    if (typeof given === 'string') {
      if (!bubbles && !this._listeners?.[given]) return true;
      event = new Event(given, bubbles, cancelable);
    } else if (event.target && event.clone) event = event.clone();
    Reflect.set(event, 'target', this);

    if (event.bubbles && this.parent) {
      const ancestors: EventDispatcher[] = [];
      for (let ancestor = this.parent; ancestor; ancestor = ancestor.parent as EventDispatcher)
        ancestors.push(ancestor);
      for (const ancestor of [...ancestors].reverse())
        if (!event.propagationStopped) deliver(ancestor, event, CAPTURING, true);
      if (!event.propagationStopped) deliverAtTarget(this, event);
      for (const ancestor of ancestors) if (!event.propagationStopped) deliver(ancestor, event, BUBBLING, false);
    } else deliverAtTarget(this, event);
    return !event.defaultPrevented;
  }

  hasEventListener(type: string): boolean {
    return !!(this._listeners?.[type] || this._captureListeners?.[type]);
  }

  /** Whether this object or any ancestor has a listener for the type. */
  willTrigger(type: string): boolean {
    return this.hasEventListener(type) || !!this.parent?.willTrigger(type);
  }

  override toString(): string {
    return '[EventDispatcher]';
  }

  static {
    EventDispatcher.prototype.off = EventDispatcher.prototype.removeEventListener;
  }
}
