import { Classic } from './classic.js';
import { EventDispatcher } from './event-dispatcher.js';

/** The base of classes whose static side dispatches events, such as `Ticker` and `Sound`. */
export const StaticDispatcher = class extends Classic {} as typeof Classic & Omit<EventDispatcher, 'parent'>;
(EventDispatcher.initialize as (target: object) => void)(StaticDispatcher);
