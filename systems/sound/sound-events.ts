import { EntityEvent, SOUND_EVENTS } from '../../components/events/entity-event.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import type { Sound } from '../../engine/sound.js';
import { dispatch, pathTo } from '../events/dispatch.js';
import { ListenerIndex } from '../events/listener-index.js';

export type SoundEventName = (typeof SOUND_EVENTS)[number];
export type SendSoundEvent = (type: SoundEventName, voice: Entity, sound: Sound, by?: Entity) => void;

/**
 * Returns a function that sends a voice's event, which bubbles through the voice's owner. The event object is created
 * only if there is a listener.
 */
export function createSoundEventSender(world: InternalWorld): SendSoundEvent {
  const listenersByType = new Map(SOUND_EVENTS.map((type) => [type, new ListenerIndex(world, type)]));
  return (type, voice, sound, by) => {
    const listeners = listenersByType.get(type) as ListenerIndex;
    const owner = world.entities.ownership.parent[voice];
    if (!listeners.hasListenerFor(voice) && !listeners.hasListenerFor(owner)) return;
    const event = new EntityEvent(type, voice, by === undefined ? { sound } : { sound, by });
    dispatch(world, event, true, owner ? [...pathTo(world, owner), voice] : pathTo(world, voice));
  };
}
