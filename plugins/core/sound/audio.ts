import { Audio as AudioData } from '../../../components/sound/audio.js';
import type { WithoutFields } from '../../../engine/ecs/component.js';
import { type ForEachVoice, Mixer } from '../../../engine/mixing/mixer.js';
import { corePlugin, withPlugin } from '../../../engine/plugins/plugin.js';
import { systemOrder } from '../../../engine/plugins/system-order.js';
import { DetachedVoices } from '../../../systems/sound/detached-voices.js';
import { VoiceResolver } from '../../../systems/sound/voice-resolver.js';
import { VoiceRunner } from '../../../systems/sound/voice-runner.js';

/** Advances the voices in each step, and gives the game the mixer that plays them. */
export const audioPlugin = corePlugin('audio', (installation) => {
  const { world } = installation;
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
  installation.addSystem(
    'late',
    function advanceAudio() {
      runner.run();
    },
    systemOrder({ after: ['kinora.particles', 'kinora.cameras'] }),
  );
  installation.attach(world.hooks, 'detach', (despawned) => detachedVoices.detachFrom(despawned));
  world.audioOutput = new Mixer(voices, 1 / world.stepRate);
  return { resolver, runner };
});

/** `Audio` including its private fields. */
export const InternalAudio = withPlugin(AudioData, audioPlugin);

/**
 * A voice: one playback of a sound, with its settings and a playhead that advances identically on every host. It keeps
 * playing under a pushed scene. `playSound` gives each voice its own entity, so that one entity can play many sounds.
 */
export const Audio: WithoutFields<
  typeof AudioData,
  'fadeTo' | 'fadeSeconds' | 'stopAfterFade' | 'started' | 'despawnAtEnd'
> = InternalAudio;
