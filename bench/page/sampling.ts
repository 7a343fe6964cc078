/** Milliseconds from the start of a frame's step. */
export interface Sample {
  readonly main: number;
  readonly done: number;
}

/**
 * A sampling period ends after `frames` frames, or earlier once it has both lasted `milliseconds` and run `minFrames`
 * frames.
 */
export interface SamplingPeriod {
  readonly frames: number;
  readonly milliseconds?: number;
  readonly minFrames?: number;
}

export const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

/** Takes one sample in each of the browser's frames. */
export async function sampleFrames(
  { frames, milliseconds = Infinity, minFrames = 1 }: SamplingPeriod,
  take: () => Sample | Promise<Sample>,
): Promise<Sample[]> {
  // Skip the first frame, which includes the cost of switching tabs.
  await nextFrame();
  const end = performance.now() + milliseconds;
  const samples: Sample[] = [];
  while (samples.length < frames && (samples.length < minFrames || performance.now() < end)) {
    await nextFrame();
    samples.push(await take());
  }
  return samples;
}
