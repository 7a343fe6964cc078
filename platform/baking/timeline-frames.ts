import { type Timeline, timeOfLabel } from '../../components/timeline/timeline.js';
import { TIME_EPSILON, type TimelineCue } from '../../components/timeline/timeline-data.js';
import type { AnimationOptions } from '../../engine/atlas/animation-clip.js';

/** Playback options for a baked animation. They override the playback that the timeline defines. */
export type BakePlaybackOptions = Pick<AnimationOptions, 'loop' | 'next' | 'yoyo' | 'speed'>;

interface Sample {
  readonly time: number;
  readonly seconds: number;
}

export interface TimelineFrames {
  /** Each frame's time in the timeline, in seconds and in ascending order. */
  readonly times: readonly number[];
  /** Each animation's `frames` are indices into `times`. The animation of the whole timeline has the name ''. */
  readonly animations: ReadonlyMap<string, Omit<AnimationOptions, 'frames'> & { readonly frames: readonly number[] }>;
}

const isStopOrJump = ({ kind }: TimelineCue): boolean => kind === 'stop' || kind === 'jump';

/** Samples each span between labels, stops and jumps evenly, so that every label, stop and jump falls on a frame. */
function sample({ duration, data }: Timeline, rate: number): Sample[] {
  const boundaries = data.cues.filter((cue) => cue.kind === 'label' || isStopOrJump(cue)).map(({ start }) => start);
  const samples: Sample[] = [];
  let from = 0;
  for (const to of [...boundaries, duration]) {
    if (to - from < TIME_EPSILON) continue;
    const count = Math.max(1, Math.round((to - from) * rate));
    const seconds = (to - from) / count;
    for (let frame = 0; frame < count; frame++) samples.push({ time: from + frame * seconds, seconds });
    from = to;
  }
  return samples;
}

/**
 * Chooses the times at which to bake a timeline. A label's animation runs to the next label, stop or jump. It loops
 * unless it ends in a jump, which leads to another animation, or in a stop, which adds one frame with the final pose.
 */
export function planTimeline(
  timeline: Timeline,
  rate: number,
  overrides: ReadonlyMap<string, BakePlaybackOptions>,
): TimelineFrames {
  const { duration, labels, data, repetition } = timeline;
  for (const label of overrides.keys()) timeOfLabel('addTimeline', labels, label);
  const samples = sample(timeline, rate);
  const parts = new Map<string, { readonly samples: Sample[]; readonly playback: BakePlaybackOptions }>();
  const addPart = (name: string, from: number, to: number, playback: BakePlaybackOptions): void => {
    const partSamples = samples.filter(({ time }) => time > from - TIME_EPSILON && time < to - TIME_EPSILON);
    const holdsLastPose = playback.next === undefined && playback.loop === false;
    // Sample just before the end, because the next part may begin with a different pose.
    const last = to < duration - TIME_EPSILON ? to - 4 * TIME_EPSILON : duration;
    if (holdsLastPose || playback.yoyo || partSamples.length === 0)
      partSamples.push({ time: last, seconds: partSamples.at(-1)?.seconds ?? 1 / rate });
    parts.set(name, { samples: partSamples, playback: { speed: repetition.timeScale, ...playback } });
  };

  for (const [label, from] of labels) {
    const later = data.cues.filter(
      (cue) => cue.start > from + TIME_EPSILON && (cue.kind === 'label' || isStopOrJump(cue)),
    );
    const to = later[0]?.start ?? duration;
    const endingCue = later.find((cue) => isStopOrJump(cue) && cue.start < to + TIME_EPSILON);
    const defaults: BakePlaybackOptions =
      endingCue?.kind === 'stop'
        ? { loop: false }
        : { next: endingCue?.label === label ? undefined : endingCue?.label };
    const override = overrides.get(label) ?? {};
    addPart(
      label,
      from,
      to,
      override.loop === undefined && override.next === undefined ? { ...defaults, ...override } : override,
    );
  }
  addPart('', 0, duration, { loop: repetition.loop === true, yoyo: repetition.yoyo });
  if (repetition.reversed) parts.get('')?.samples.reverse();

  const times = [...new Set([...parts.values()].flatMap((part) => part.samples.map(({ time }) => time)))];
  times.sort((first, second) => first - second);
  const indexOf = new Map(times.map((time, index) => [time, index]));
  const animations = [...parts].map(([name, part]) => {
    const frames = part.samples.map(({ time }) => indexOf.get(time) as number);
    return [name, { ...part.playback, frames, durations: part.samples.map(({ seconds }) => seconds) }] as const;
  });
  return { times, animations: new Map(animations) };
}
