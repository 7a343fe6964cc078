import { classic, withInitialize } from '../core/classic.js';
import { MovieClip as OwnMovieClip } from './movie-clip.js';

export type { MovieClipProps } from './movie-clip.js';

export type MovieClip = OwnMovieClip;
export const MovieClip = withInitialize(classic(OwnMovieClip, 'Container'));
