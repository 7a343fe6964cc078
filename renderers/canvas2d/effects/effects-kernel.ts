/** The exports of `kernel/extensions/effects.ts`. */
export interface EffectsKernel {
  blend(
    target: number,
    targetStride: number,
    source: number,
    sourceStride: number,
    width: number,
    height: number,
    mode: number,
    staysOpaque: boolean,
  ): void;
  blurLines(
    start: number,
    lines: number,
    lineStep: number,
    length: number,
    pixelStep: number,
    radius: number,
    edgeWeight: number,
    weight: number,
    scratch: number,
  ): void;
  colorMatrix(start: number, count: number, matrix: number): void;
}
