import { classic } from './classic.js';
import { ErrorEvent as OwnErrorEvent } from './error-event.js';
import { Event as OwnEvent } from './event.js';
import { EventDispatcher as OwnEventDispatcher } from './event-dispatcher.js';

export type { Listener } from './event-dispatcher.js';
export { deprecate, indexOf, proxy } from './functions.js';
export { extend, promote } from './inheritance.js';
export { Ticker, type TickerEvent } from './ticker.js';
export { UID } from './uid.js';

export type Event = OwnEvent;
export const Event = classic(OwnEvent);
export type ErrorEvent = OwnErrorEvent;
export const ErrorEvent = classic(OwnErrorEvent, 'Event');
export type EventDispatcher = OwnEventDispatcher;
export const EventDispatcher: typeof OwnEventDispatcher = classic(OwnEventDispatcher);
