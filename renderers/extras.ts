import type { Followers } from './elements/followers.js';
import type { StandIns } from './elements/stand-ins.js';
import type { Flattener } from './flattening/flattener.js';
import type { CanvasMeter } from './text/canvas-meter.js';

/**
 * What a page needs in order to show more than sprites. It is wanted in mid-frame, so it cannot load by `import()`.
 * The features that call for each part hand it over instead, and a bundle that names none of them is without it.
 */
export interface Extras {
  Flattener?: typeof Flattener;
  CanvasMeter?: typeof CanvasMeter;
  Followers?: typeof Followers;
  StandIns?: typeof StandIns;
}

export function extraOf<Name extends keyof Extras>(extras: Extras, name: Name): NonNullable<Extras[Name]> {
  const extra = extras[name];
  if (extra) return extra;
  throw new Error(`no feature has provided the ${name}. This is a fault in Kinora`);
}
