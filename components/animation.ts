import { Atlas } from '../engine/atlas/atlas.js';
import { componentOf, defineComponent } from '../engine/ecs/component.js';
import { bool, f32, f64, ref, refTo, string, u32, withRule } from '../engine/ecs/fields.js';
import { zeroOrMore } from '../engine/rules.js';

const { schema, fields } = defineComponent('Animation', {
  atlas: refTo(Atlas, 'an atlas, or null'),
  /** The name of one of the atlas's animations, or '' for all of its frames. Changing it starts at the first frame. */
  name: string(''),
  /**
   * The frame's index within the animation, from 0. In a ping-pong animation it keeps rising on the way back. Set it to
   * jump to a frame.
   */
  frame: u32(0),
  /** Playback speed. 2 plays twice as fast. */
  speed: withRule(f32(1), zeroOrMore),
  paused: bool(false),
  /** Set by the engine. True while an animation that does not loop rests on its last frame. */
  finished: bool(false),
  /** Set by the engine. The number of steps for which the current frame has been shown. */
  ticks: f64(0),
  /** Whether the `animationframe` event for the current frame has been sent. */
  entered: bool(false),
  /** The `AnimationClip` that `atlas` and `name` resolve to. */
  reel: ref<object | null>(null),
});

const [ATLAS, NAME, FRAME, FINISHED, TICKS, ENTERED, CLIP] = 'atlas name frame finished ticks entered reel'
  .split(' ')
  .map((name) => schema.fieldNames.indexOf(name));

/** Resolves the clip as soon as the component is written, so that no deferred set-up can undo a later command. */
function refine(row: unknown[], changes: { frame?: unknown; ticks?: unknown }): void {
  const clip = (row[ATLAS] as Atlas | null)?.clip(row[NAME] as string) ?? null;
  if (clip === row[CLIP] && changes.frame === undefined) return;
  row[CLIP] = clip;
  if (changes.frame === undefined) row[FRAME] = 0;
  if (changes.ticks === undefined) row[TICKS] = row[FINISHED] = row[ENTERED] = 0;
  if (!clip || (row[FRAME] as number) < clip.frames.length) return;
  const owner = clip.name ? `the animation "${clip.name}"` : 'the atlas';
  throw new RangeError(
    `Animation.frame is ${row[FRAME]}, but the frames of ${owner} are 0 to ${clip.frames.length - 1}`,
  );
}

export const Animation = componentOf({ ...schema, refine }, fields);
