/** Milliseconds from the start of a frame's step. */
export interface Sample {
  readonly main: number;
  readonly done: number;
}

/** A spell ends after its `frames`, or else once it has had its `milliseconds` and its `least` frames. */
export interface Spell {
  readonly frames: number;
  readonly milliseconds?: number;
  readonly least?: number;
}

export const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

/** Takes one sample in each of the browser's frames. */
export async function sampleFrames(
  { frames, milliseconds = Infinity, least = 1 }: Spell,
  take: () => Sample | Promise<Sample>,
): Promise<Sample[]> {
  // The first frame after a change of tab pays for that.
  await nextFrame();
  const end = performance.now() + milliseconds;
  const samples: Sample[] = [];
  while (samples.length < frames && (samples.length < least || performance.now() < end)) {
    await nextFrame();
    samples.push(await take());
  }
  return samples;
}
