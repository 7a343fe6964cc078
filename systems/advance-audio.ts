import { Audio } from '../components/audio.js';
import type { Voice } from '../engine/game/host.js';
import type { LiveWorld } from '../engine/live-world.js';

// In seconds. Sixty steps of 1/60 s fall a hair short of 1.
const SLACK = 1e-7;

export function advanceAudio(world: LiveWorld, dt: number): void {
  const { sound, rate, loop, paused, position, despawnAtEnd } = world.columns(Audio);
  for (const voice of world.query(Audio)) {
    const duration = sound[voice]?.duration;
    if (duration === undefined || paused[voice]) continue;
    // Even a sound that is shorter than a step outlasts its first, or the speakers would never hear of it.
    const justBegun = position[voice] === 0;
    position[voice] += dt * Math.max(0, rate[voice]);
    if (position[voice] < duration - SLACK) continue;
    if (loop[voice]) position[voice] = duration > 0 ? Math.max(0, position[voice] - duration) % duration : 0;
    else if (justBegun) continue;
    else if (despawnAtEnd[voice]) world.despawn(voice);
    else world.remove(voice, Audio);
  }
}

export function visitVoices(world: LiveWorld, voice: Voice, visit: (voice: Voice) => void): void {
  const { sound, volume, rate, loop, paused, position } = world.columns(Audio);
  for (const entity of world.query(Audio)) {
    const playing = sound[entity];
    if (!playing) continue;
    voice.id = world.entities.serial[entity];
    voice.sound = playing;
    voice.volume = volume[entity];
    voice.rate = rate[entity];
    voice.loop = loop[entity] === 1;
    voice.paused = paused[entity] === 1;
    voice.position = position[entity];
    visit(voice);
  }
}
