import { type Timeline, timeOfLabel } from '../../components/timeline/timeline.js';
import { TIME_EPSILON, type TimelineCue } from '../../components/timeline/timeline-data.js';
import type { AnimationOptions } from '../../engine/atlas/animation-clip.js';

/** How a baked animation goes on and how fast, in place of what the timeline says. */
export type Playing = Pick<AnimationOptions, 'loop' | 'next' | 'yoyo' | 'speed'>;

interface Sample {
  readonly time: number;
  readonly seconds: number;
}

export interface TimelineFrames {
  /** The time in the timeline of each frame, rising. */
  readonly times: readonly number[];
  /** Their `frames` are indices into `times`. The whole timeline has the name ''. */
  readonly animations: ReadonlyMap<string, Omit<AnimationOptions, 'frames'> & { readonly frames: readonly number[] }>;
}

const isCloser = ({ kind }: TimelineCue): boolean => kind === 'stop' || kind === 'jump';

/** Even samples of each stretch between labels, stops and jumps, so that those fall on a frame. */
function sample({ duration, data }: Timeline, rate: number): Sample[] {
  const cuts = data.cues.filter((cue) => cue.kind === 'label' || isCloser(cue)).map(({ start }) => start);
  const samples: Sample[] = [];
  let from = 0;
  for (const to of [...cuts, duration]) {
    if (to - from < TIME_EPSILON) continue;
    const count = Math.max(1, Math.round((to - from) * rate));
    const seconds = (to - from) / count;
    for (let frame = 0; frame < count; frame++) samples.push({ time: from + frame * seconds, seconds });
    from = to;
  }
  return samples;
}

/**
 * Says which moments of a timeline to bake. A label's animation runs to the next label, stop or jump. It loops, unless
 * a jump sends it on or a stop has it rest, for which it gets one more frame with its last pose.
 */
export function planTimeline(
  timeline: Timeline,
  rate: number,
  overrides: ReadonlyMap<string, Playing>,
): TimelineFrames {
  const { duration, labels, data, repetition } = timeline;
  for (const label of overrides.keys()) timeOfLabel('addTimeline', labels, label);
  const samples = sample(timeline, rate);
  const parts = new Map<string, { readonly samples: Sample[]; readonly playing: Playing }>();
  const addPart = (name: string, from: number, to: number, playing: Playing): void => {
    const own = samples.filter(({ time }) => time > from - TIME_EPSILON && time < to - TIME_EPSILON);
    const rests = playing.next === undefined && playing.loop === false;
    // Taken just before its end, where the next part may begin with another pose.
    const last = to < duration - TIME_EPSILON ? to - 4 * TIME_EPSILON : duration;
    if (rests || playing.yoyo || own.length === 0) own.push({ time: last, seconds: own.at(-1)?.seconds ?? 1 / rate });
    parts.set(name, { samples: own, playing: { speed: repetition.timeScale, ...playing } });
  };

  for (const [label, from] of labels) {
    const later = data.cues.filter((cue) => cue.start > from + TIME_EPSILON && (cue.kind === 'label' || isCloser(cue)));
    const to = later[0]?.start ?? duration;
    const closer = later.find((cue) => isCloser(cue) && cue.start < to + TIME_EPSILON);
    const own: Playing =
      closer?.kind === 'stop' ? { loop: false } : { next: closer?.label === label ? undefined : closer?.label };
    const given = overrides.get(label) ?? {};
    addPart(label, from, to, given.loop === undefined && given.next === undefined ? { ...own, ...given } : given);
  }
  addPart('', 0, duration, { loop: repetition.loop === true, yoyo: repetition.yoyo });
  if (repetition.reversed) parts.get('')?.samples.reverse();

  const times = [...new Set([...parts.values()].flatMap((part) => part.samples.map(({ time }) => time)))];
  times.sort((one, other) => one - other);
  const indexOf = new Map(times.map((time, index) => [time, index]));
  const animations = [...parts].map(([name, part]) => {
    const frames = part.samples.map(({ time }) => indexOf.get(time) as number);
    return [name, { ...part.playing, frames, durations: part.samples.map(({ seconds }) => seconds) }] as const;
  });
  return { times, animations: new Map(animations) };
}
