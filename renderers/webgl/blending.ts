import { BLEND_MODES, type BlendMode } from '../../engine/drawing/blend.js';

type Factor = 'ZERO' | 'ONE' | 'ONE_MINUS_SRC_ALPHA' | 'ONE_MINUS_SRC_COLOR' | 'DST_COLOR';

/** The source and destination factors of the modes that fixed-function blending supports. */
const FACTORS: Partial<Record<BlendMode, readonly [Factor, Factor]>> = {
  normal: ['ONE', 'ONE_MINUS_SRC_ALPHA'],
  add: ['ONE', 'ONE'],
  screen: ['ONE', 'ONE_MINUS_SRC_COLOR'],
  erase: ['ZERO', 'ONE_MINUS_SRC_ALPHA'],
  multiply: ['DST_COLOR', 'ONE_MINUS_SRC_ALPHA'],
};

/** Whether the shader must compute a blend mode itself, from a copy of the pixels behind the quad. */
export function needsBackdrop(blend: number, opaque: boolean): boolean {
  return !FACTORS[BLEND_MODES[blend]] || (BLEND_MODES[blend] === 'multiply' && !opaque);
}

export function setBlend(gl: WebGL2RenderingContext, blend: number, opaque: boolean): void {
  const mode = needsBackdrop(blend, opaque) ? 'normal' : BLEND_MODES[blend];
  const [source, destination] = FACTORS[mode] as readonly [Factor, Factor];
  // An opaque surface stays opaque, even where it is erased.
  if (opaque && mode === 'erase') gl.blendFuncSeparate(gl[source], gl[destination], gl.ZERO, gl.ONE);
  else gl.blendFunc(gl[source], gl[destination]);
}
