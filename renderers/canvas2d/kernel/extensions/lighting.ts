// The SIMD forms of the programs in renderers/filters/lighting/, which describe the numbers.
export { accumulateLights } from './lighting/accumulate-lights';
export { applyLight, rotateNormals } from './lighting/apply-light';
