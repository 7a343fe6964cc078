import { BLEND_MODES, type BlendMode } from '../../engine/drawing/blend.js';

type Factor = 'ZERO' | 'ONE' | 'ONE_MINUS_SRC_ALPHA' | 'ONE_MINUS_SRC_COLOR' | 'DST_COLOR';

/** The modes that the GPU's own blending does: the factors of the new colour and of the old. */
const FACTORS: Partial<Record<BlendMode, readonly [Factor, Factor]>> = {
  normal: ['ONE', 'ONE_MINUS_SRC_ALPHA'],
  add: ['ONE', 'ONE'],
  screen: ['ONE', 'ONE_MINUS_SRC_COLOR'],
  erase: ['ZERO', 'ONE_MINUS_SRC_ALPHA'],
  multiply: ['DST_COLOR', 'ONE_MINUS_SRC_ALPHA'],
};

/** Whether a mode must be worked out in the shader, from a copy of what is behind the quad. */
export function needsBackdrop(blend: number, opaque: boolean): boolean {
  return !FACTORS[BLEND_MODES[blend]] || (BLEND_MODES[blend] === 'multiply' && !opaque);
}

export function setBlend(gl: WebGL2RenderingContext, blend: number, opaque: boolean): void {
  const mode = needsBackdrop(blend, opaque) ? 'normal' : BLEND_MODES[blend];
  const [fresh, old] = FACTORS[mode] as readonly [Factor, Factor];
  // An opaque surface stays opaque, even where it is erased.
  if (opaque && mode === 'erase') gl.blendFuncSeparate(gl[fresh], gl[old], gl.ZERO, gl.ONE);
  else gl.blendFunc(gl[fresh], gl[old]);
}
