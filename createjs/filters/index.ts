import { classic } from '../core/classic.js';
import { AlphaMapFilter as OwnAlphaMapFilter } from './alpha-map-filter.js';
import { AlphaMaskFilter as OwnAlphaMaskFilter } from './alpha-mask-filter.js';
import { BlurFilter as OwnBlurFilter } from './blur-filter.js';
import { ColorFilter as OwnColorFilter } from './color-filter.js';
import { ColorMatrix as OwnColorMatrix } from './color-matrix.js';
import { ColorMatrixFilter as OwnColorMatrixFilter } from './color-matrix-filter.js';
import { Filter as OwnFilter } from './filter.js';

export type { ColorMatrixLike } from './color-matrix.js';

export type Filter = OwnFilter;
export const Filter = classic(OwnFilter);
export type AlphaMapFilter = OwnAlphaMapFilter;
export const AlphaMapFilter = classic(OwnAlphaMapFilter, 'Filter');
export type AlphaMaskFilter = OwnAlphaMaskFilter;
export const AlphaMaskFilter = classic(OwnAlphaMaskFilter, 'Filter');
export type BlurFilter = OwnBlurFilter;
export const BlurFilter = classic(OwnBlurFilter, 'Filter');
export type ColorFilter = OwnColorFilter;
export const ColorFilter = classic(OwnColorFilter, 'Filter');
export type ColorMatrixFilter = OwnColorMatrixFilter;
export const ColorMatrixFilter = classic(OwnColorMatrixFilter, 'Filter');
export type ColorMatrix = OwnColorMatrix;
export const ColorMatrix = classic(OwnColorMatrix);
