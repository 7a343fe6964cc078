import { Classic } from './classic.js';

/** The object that a listener receives. Some event types have more fields. */
export class Event extends Classic {
  type: string;
  target: unknown = null;
  currentTarget: unknown = null;
  /** 1 while capturing, 2 at the target, and 3 while bubbling. */
  eventPhase = 0;
  bubbles: boolean;
  cancelable: boolean;
  timeStamp = Date.now();
  defaultPrevented = false;
  propagationStopped = false;
  immediatePropagationStopped = false;
  removed = false;

  constructor(type: string, bubbles?: boolean, cancelable?: boolean) {
    super();
    this.type = type;
    this.bubbles = !!bubbles;
    this.cancelable = !!cancelable;
  }

  preventDefault(): void {
    this.defaultPrevented = this.cancelable;
  }

  stopPropagation(): void {
    this.propagationStopped = true;
  }

  stopImmediatePropagation(): void {
    this.immediatePropagationStopped = this.propagationStopped = true;
  }

  /** Removes the listener that is being called. */
  remove(): void {
    this.removed = true;
  }

  clone(): Event {
    return new Event(this.type, this.bubbles, this.cancelable);
  }

  set<Props extends object>(props: Props): this & Props {
    return assignAll(this, props);
  }

  override toString(): string {
    return `[Event (type=${this.type})]`;
  }
}

/** Like `Object.assign`, but it also copies inherited properties. */
export function assignAll<Target, Props>(target: Target, props: Props): Target & Props {
  for (const name in props) (target as unknown as Props)[name] = props[name];
  return target as Target & Props;
}
