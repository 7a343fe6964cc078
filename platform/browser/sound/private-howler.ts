// biome-ignore-all assist/source/organizeImports: the page's globals must be shielded before howler loads.
import { restoreGlobals } from './before-howler.js';
// The whole of howler adds spatial sound, which works only through globals. The CreateJS drop-in imports the core's
// source and changes its settings, so the engine imports the minified core, which is a separate module.
// @ts-expect-error: howler has types only for its whole.
import core from 'howler/dist/howler.core.min.js';
import type { Howler } from './howler.js';

restoreGlobals();

/** The copy of howler that all the games on a page share. The page's own howler, if it has one, is another copy. */
export const howler: Howler = core;
