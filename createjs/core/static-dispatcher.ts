import { Classic } from './classic.js';
import { EventDispatcher } from './event-dispatcher.js';

/** The base of a class that is itself listened to, as `Ticker` and `Sound` are. */
export const StaticDispatcher = class extends Classic {} as typeof Classic & Omit<EventDispatcher, 'parent'>;
(EventDispatcher.initialize as (target: object) => void)(StaticDispatcher);
