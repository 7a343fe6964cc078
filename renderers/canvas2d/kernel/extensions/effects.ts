// The kernel for blend modes, masks, colour matrices and blurs. All pixels are premultiplied.
export { blend } from './effects/blend';
export { blurLines } from './effects/blur';
export { colorMatrix } from './effects/color-matrix';
