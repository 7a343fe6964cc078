import { Atlas } from '../engine/atlas/atlas.js';
import { componentOf, defineComponent } from '../engine/ecs/component.js';
import { bool, f32, f64, ref, refTo, string, u32, withRule } from '../engine/ecs/fields.js';
import { zeroOrMore } from '../engine/rules.js';

const { schema, fields } = defineComponent('Animation', {
  atlas: refTo(Atlas, 'an atlas, or null'),
  /** One of the atlas's animations, or '' for all its frames. A change starts that from its first frame. */
  name: string(''),
  /** Counts the animation's own frames from 0, and on through the way back of a ping-pong. Set it to go there. */
  frame: u32(0),
  /** 2 plays it twice as fast. */
  speed: withRule(f32(1), zeroOrMore),
  paused: bool(false),
  /** These are kept up to date. `finished` is true while an animation that does not loop rests on its last frame. */
  finished: bool(false),
  /** Steps for which the frame has been shown, and whether its event has been sent. */
  ticks: f64(0),
  entered: bool(false),
  /** What `atlas` and `name` came to. */
  reel: ref<object | null>(null),
});

const [ATLAS, NAME, FRAME, FINISHED, TICKS, ENTERED, REEL] = 'atlas name frame finished ticks entered reel'
  .split(' ')
  .map((name) => schema.fieldNames.indexOf(name));

/** Everything is settled when it is asked for, so no later set-up can undo a command. */
function refine(row: unknown[], changes: { frame?: unknown; ticks?: unknown }): void {
  const reel = (row[ATLAS] as Atlas | null)?.clip(row[NAME] as string) ?? null;
  if (reel === row[REEL] && changes.frame === undefined) return;
  row[REEL] = reel;
  if (changes.frame === undefined) row[FRAME] = 0;
  if (changes.ticks === undefined) row[TICKS] = row[FINISHED] = row[ENTERED] = 0;
  if (!reel || (row[FRAME] as number) < reel.frames.length) return;
  const owner = reel.name ? `the animation "${reel.name}"` : 'the atlas';
  throw new RangeError(
    `Animation.frame is ${row[FRAME]}, but the frames of ${owner} are 0 to ${reel.frames.length - 1}`,
  );
}

export const Animation = componentOf({ ...schema, refine }, fields);
