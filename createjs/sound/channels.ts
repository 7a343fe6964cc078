// Tracks which instances are playing on each sound's channels.

import { chooseVoiceToSteal } from '../../engine/mixing/choose-voice-to-steal.js';
import type { Interrupt } from '../../engine/sound.js';
import { removeItem } from '../core/remove-item.js';
import type { AbstractSoundInstance } from './abstract-sound-instance.js';
import type { PlayPropsConfig } from './play-props-config.js';

export const MAX_CHANNELS = 100;

/** The default play properties, keyed by a file's URL or an audio sprite's id. */
export const defaultProps: Record<string, PlayPropsConfig | undefined> = Object.create(null);

/** The instances that are playing, paused or waiting for a delay. */
export const active: AbstractSoundInstance[] = [];

/** For each URL, how many instances may play at once, and the playing instances, oldest first. */
export const channels = new Map<string | null, { limit: number; playing: AbstractSoundInstance[] }>();

/** Sets a file's channel limit. The first limit applies until the sound is removed. */
export function openChannels(src: string, limit = MAX_CHANNELS): void {
  if (!channels.has(src)) channels.set(src, { limit: limit < 0 ? MAX_CHANNELS : limit, playing: [] });
}

/** Gives an instance a channel, interrupting another instance if the rule allows. Returns whether it got a channel. */
export function takeChannel(instance: AbstractSoundInstance, rule: string): boolean {
  const { limit = 0, playing = [] } = channels.get(instance.src) ?? {};
  if (playing.length >= limit) {
    const positions = playing.map((one) => (rule === 'early' || rule === 'late' ? one.position : 0));
    const victim = chooseVoiceToSteal(playing, rule as Interrupt, (one) => positions[playing.indexOf(one)]);
    if (!victim) return false;
    victim._$end('playInterrupted', 'interrupted');
  }
  playing.push(instance);
  return true;
}

export function release(instance: AbstractSoundInstance): void {
  removeItem(active, instance);
  removeItem(channels.get(instance.src)?.playing ?? [], instance);
}
