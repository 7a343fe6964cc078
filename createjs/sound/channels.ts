// What is playing on which channels.

import { chooseVoiceToSteal } from '../../engine/mixing/choose-voice-to-steal.js';
import type { Interrupt } from '../../engine/sound.js';
import { removeItem } from '../core/remove-item.js';
import type { AbstractSoundInstance } from './abstract-sound-instance.js';
import type { PlayPropsConfig } from './play-props-config.js';

export const MAX_CHANNELS = 100;

/** By a file's address, or a sprite's id. */
export const defaultProps: Record<string, PlayPropsConfig | undefined> = Object.create(null);

/** Those that are playing, paused or waiting out a delay. */
export const active: AbstractSoundInstance[] = [];

/** By address: how many instances may play at once, and those that do, oldest first. */
export const channels = new Map<string | null, { limit: number; playing: AbstractSoundInstance[] }>();

/** The first limit that a file is given stands until it is removed. */
export function openChannels(src: string, limit = MAX_CHANNELS): void {
  if (!channels.has(src)) channels.set(src, { limit: limit < 0 ? MAX_CHANNELS : limit, playing: [] });
}

/** Finds an instance a channel, and interrupts another for it if the rule allows. Returns whether it has one. */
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
