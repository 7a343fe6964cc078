import { Audio as AudioData } from '../../../components/sound/audio.js';
import { type Hiding, withFeature } from '../../../engine/feature.js';
import type { InternalWorld } from '../../../engine/internal-world.js';
import { Mixer, type Voices } from '../../../engine/mixing/mixer.js';
import { STEP_ORDER } from '../../../systems/order.js';
import { Desk } from '../../../systems/sound/desk.js';
import { Survivors } from '../../../systems/sound/survivors.js';
import { VoiceRunner } from '../../../systems/sound/voice-runner.js';

export function installAudio(world: InternalWorld): { readonly desk: Desk; readonly runner: VoiceRunner } {
  const desk = new Desk(world);
  const runner = new VoiceRunner(world, desk);
  const survivors = new Survivors(world, desk);
  const voices: Voices = (visit) => {
    const { sound, started } = desk.voices;
    desk.listen();
    for (const entity of desk.query.list()) {
      const own = sound[entity];
      if (!own || !started[entity]) continue;
      desk.voice.id = survivors.idOf(entity);
      visit(desk.read(entity, own));
    }
  };
  world.schedule.add(STEP_ORDER.advanceAudio, function advanceAudio() {
    runner.run();
  });
  world.hooks.sparing = (doomed) => survivors.spare(doomed);
  world.audioOutput = new Mixer(voices, 1 / world.stepRate);
  return { desk, runner };
}

/** `Audio` with all its fields. */
export const WholeAudio = withFeature(AudioData, installAudio);

/**
 * A voice: what the game wants heard, and a playhead that runs the same on every host. It plays on under a pushed scene.
 * `playSound` gives each voice an entity of its own, so that one entity can make many sounds.
 */
export const Audio: Hiding<typeof AudioData, 'fadeTo' | 'fadeSeconds' | 'stopAfterFade' | 'started' | 'despawnAtEnd'> =
  WholeAudio;
