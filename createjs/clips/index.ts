import { classic } from '../core/classic.js';
import { MovieClip as OwnMovieClip } from './movie-clip.js';

export type { MovieClipMode, MovieClipProps } from './movie-clip.js';

export type MovieClip = OwnMovieClip;
export const MovieClip = classic(OwnMovieClip, 'Container');
