import { type AtlasBuilder, createAtlasBuilder, defineTimeline, ease, Shape, type Timeline, Transform } from 'kinora';
import { drawBody, drawWing, FOREWING, HINDWING } from './art/butterfly.js';
import { KINDS, type Kind } from './kinds.js';

const FOREWINGS = ['left/fore', 'right/fore'];
const HINDWINGS = ['left/hind', 'right/hind'];

/** A butterfly as a movie clip. `fly` and `rest` loop, and `land` leads into `rest`. */
export function defineWingBeats(kind: Kind): Timeline {
  const [fore, hind] = [FOREWING, HINDWING].map((wing) => Shape({ path: drawWing(wing, kind) }));
  return defineTimeline((timeline) => {
    timeline.child('left', [Transform({ scaleX: -1 })]).child('right');
    for (const name of HINDWINGS) timeline.child(name, [hind]);
    for (const name of FOREWINGS) timeline.child(name, [fore]);
    timeline.child('body', [Shape({ path: drawBody(kind) })]);

    /** From above, a wing that rises grows narrow. The hind pair does not rise as far. */
    const beat = (label: string, width: number, seconds: number): void => {
      timeline.label(label);
      const options = { at: label, yoyo: true };
      timeline
        .tween(FOREWINGS, Transform, options)
        .to({ scaleX: width, skewY: 0.4 * (width - 1) }, seconds / 2, ease.sineInOut);
      timeline.tween(HINDWINGS, Transform, options).to({ scaleX: width + 0.12 }, seconds / 2, ease.sineInOut);
    };
    beat('fly', 0.18, 0.3);
    timeline.jump('fly');
    beat('land', 0.1, 0.6);
    timeline.jump('rest');
    beat('rest', 0.62, 1.8);
    timeline.jump('rest');
  });
}

/** The atlas will have an animation for each kind and label, such as `monarch-fly`. */
export function prepareAtlas(density = 1): AtlasBuilder {
  const builder = createAtlasBuilder({ name: 'butterflies', rate: 30, density });
  for (const kind of KINDS) builder.addTimeline(defineWingBeats(kind), { prefix: `${kind.name}-` });
  return builder;
}
