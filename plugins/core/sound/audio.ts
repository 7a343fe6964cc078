import { Audio as AudioData } from '../../../components/sound/audio.js';
import { type Hiding, withFeature } from '../../../engine/feature.js';
import type { InternalWorld } from '../../../engine/internal-world.js';
import { type ForEachVoice, Mixer } from '../../../engine/mixing/mixer.js';
import { STEP_ORDER } from '../../../systems/order.js';
import { DetachedVoices } from '../../../systems/sound/detached-voices.js';
import { VoiceResolver } from '../../../systems/sound/voice-resolver.js';
import { VoiceRunner } from '../../../systems/sound/voice-runner.js';

export function installAudio(world: InternalWorld): { readonly resolver: VoiceResolver; readonly runner: VoiceRunner } {
  const resolver = new VoiceResolver(world);
  const runner = new VoiceRunner(world, resolver);
  const detachedVoices = new DetachedVoices(world, resolver);
  const voices: ForEachVoice = (visit) => {
    const { sound, started } = resolver.voices;
    resolver.updateListener();
    for (const entity of resolver.query.list()) {
      const own = sound[entity];
      if (!own || !started[entity]) continue;
      resolver.voice.id = detachedVoices.idOf(entity);
      visit(resolver.resolve(entity, own));
    }
  };
  world.schedule.add(STEP_ORDER.advanceAudio, function advanceAudio() {
    runner.run();
  });
  world.hooks.sparing = (doomed) => detachedVoices.detachFrom(doomed);
  world.audioOutput = new Mixer(voices, 1 / world.stepRate);
  return { resolver, runner };
}

/** `Audio` with all its fields. */
export const WholeAudio = withFeature(AudioData, installAudio);

/**
 * A voice: what the game wants heard, and a playhead that runs the same on every host. It plays on under a pushed scene.
 * `playSound` gives each voice an entity of its own, so that one entity can make many sounds.
 */
export const Audio: Hiding<typeof AudioData, 'fadeTo' | 'fadeSeconds' | 'stopAfterFade' | 'started' | 'despawnAtEnd'> =
  WholeAudio;
