import { defineScene, ease, HtmlElement, playTimeline, Transform, tween } from 'kinora';
import { spawnLandscape } from '../art/landscape.js';
import { KINDS } from '../kinds.js';
import { fitStage } from '../systems/fit-stage.js';
import { defineWingBeats } from '../wing-beats.js';

/** Shown while the atlas is baked. Its butterfly is the timeline itself, drawn from its paths. */
export const baking = defineScene({
  name: 'baking',
  setup(world) {
    const stage = spawnLandscape(world);
    const butterfly = world.spawn(Transform({ y: -455, scaleX: 1.4, scaleY: 1.4 }));
    world.setParent(butterfly, stage);
    world.setParent(world.spawn(Transform({ y: -362 }), HtmlElement({ element: '#bar', anchorX: 0.5 })), stage);
    playTimeline(world, butterfly, defineWingBeats(KINDS[0])).play(world.reducedMotion ? 'rest' : 'fly');
    if (!world.reducedMotion)
      tween(world, butterfly, Transform, { loop: true, yoyo: true }).by({ y: -14 }, 0.7, ease.sineInOut);
  },
  systems: [fitStage],
});
