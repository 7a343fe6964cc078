import {
  EntityEvent,
  type EntityEvents,
  type EventType,
  POINTER_EVENTS,
  SOUND_EVENTS,
} from '../../../components/events/entity-event.js';
import { Listener, OnStage } from '../../../components/events/listener.js';
import type { Entity } from '../../../engine/ecs/fields.js';
import { aSignal, type ListenOptions } from '../../../engine/emitter.js';
import { toInternal } from '../../../engine/internal-world.js';
import { corePlugin } from '../../../engine/plugins/plugin.js';
import { aBoolean, aFunction, aString, check, checkOptions, oneOf, type Rule } from '../../../engine/rules.js';
import type { World } from '../../../engine/world.js';
import { createHierarchyHooks, dispatch } from '../../../systems/events/dispatch.js';
import { listenersOf } from '../../../systems/events/listeners-of.js';
import { pointerPlugin } from './pointer.js';

/** Sends the `added` and `removed` events. */
const hierarchyEventsPlugin = corePlugin('hierarchyEvents', (installation) => {
  const { world } = installation;
  const { reparent, beforeDespawn } = createHierarchyHooks(world);
  installation.attach(world.hooks, 'reparent', reparent);
  installation.attach(world.hooks, 'beforeDespawn', beforeDespawn);
});

/** Options for `on`. */
export interface EntityListenOptions extends ListenOptions {
  /** Listens in the capture phase, while the event travels down to its target, instead of in the bubbling phase. */
  readonly capture?: boolean;
}

/** Identifies an event for `on` and `off`: the name of a built-in event, or the result of `defineEvent`. */
export type EventKind = keyof EntityEvents | EventType<unknown>;
/** The event object that a listener receives for an `EventKind`, as in `EventOf<'click'>`. */
export type EventOf<Kind extends EventKind> = Kind extends keyof EntityEvents
  ? EntityEvents[Kind]
  : EntityEvent<Kind extends EventType<infer Detail> ? Detail : never>;
/** An event listener for `on`. It is called inside the step. */
export type EntityListener<Kind extends EventKind> = (world: World, event: EventOf<Kind>) => void;

const aBuiltIn = oneOf(
  ...POINTER_EVENTS,
  'added',
  'removed',
  'animationframe',
  'animationend',
  'contactbegin',
  'contactend',
  ...SOUND_EVENTS,
);
const aDefinedEvent: Rule = {
  expects: 'what defineEvent returns',
  accepts: (kind) => aBoolean.accepts((kind as EventType | undefined)?.bubbles),
};
const anEvent: Rule = {
  expects: `${aBuiltIn.expects}, or ${aDefinedEvent.expects}`,
  accepts: (kind) => aBuiltIn.accepts(kind) || aDefinedEvent.accepts(kind),
};

function nameOf(caller: string, kind: EventKind): string {
  check(`${caller}: the event`, kind, anEvent);
  return typeof kind === 'string' ? kind : kind.name;
}

/** Declares a custom event, with the type of its `detail`. It bubbles unless `bubbles` is false. */
export function defineEvent<Detail = undefined>(
  name: string,
  options: { readonly bubbles?: boolean } = {},
): EventType<Detail> {
  check('defineEvent: the name', name, aString);
  checkOptions('defineEvent', options, { bubbles: aBoolean });
  if (aBuiltIn.accepts(name)) throw new TypeError(`defineEvent: "${name}" is the name of a built-in event`);
  return Object.freeze({ name, bubbles: options.bubbles ?? true });
}

/**
 * Adds an event listener to an entity, or to the stage if `entity` is 0, and returns a function that removes it.
 * Pointer events are dispatched inside a step, before the scene's systems. The listener ends with its entity or its
 * scene, and is part of snapshots.
 */
export function on<Kind extends EventKind>(
  world: World,
  entity: Entity,
  kind: Kind,
  listener: EntityListener<Kind>,
  options: EntityListenOptions = {},
): () => void {
  const own = toInternal(world);
  const type = nameOf('on', kind);
  if (entity !== 0) own.entities.checkAlive(entity, 'listen on');
  check('on: the listener', listener, aFunction);
  checkOptions('on', options, { once: aBoolean, capture: aBoolean, signal: aSignal });
  const isPointerEvent = (POINTER_EVENTS as readonly string[]).includes(type);
  // A full world must refuse the listener before a plugin starts.
  own.reserve(1);
  if (isPointerEvent) own.plugins.start(pointerPlugin);
  else if (kind === 'added' || kind === 'removed') own.plugins.start(hierarchyEventsPlugin);
  const row = own.handle(own.spawnOwned(Listener({ ...options, type, isPointerEvent, callback: listener }), entity));
  if (entity === 0) own.add(row.entity, OnStage());
  return () => own.despawn(row.entity);
}

/** Removes one of an entity's listeners, or all of them for one event. */
export function off<Kind extends EventKind>(
  world: World,
  entity: Entity,
  kind: Kind,
  listener?: EntityListener<Kind>,
): void {
  const name = nameOf('off', kind);
  if (entity !== 0 && !world.isAlive(entity)) return;
  for (const row of listenersOf(toInternal(world), entity, name, listener)) world.despawn(row);
}

/** Dispatches a custom event to an entity immediately. Returns false if a listener called `preventDefault`. */
export function emit<Detail>(
  world: World,
  entity: Entity,
  kind: EventType<Detail>,
  ...[detail]: undefined extends Detail ? [detail?: Detail] : [detail: Detail]
): boolean {
  check('emit: the event', kind, aDefinedEvent);
  if (entity !== 0) toInternal(world).entities.checkAlive(entity, 'send an event to');
  return dispatch(toInternal(world), new EntityEvent(kind.name, entity, detail), kind.bubbles);
}
