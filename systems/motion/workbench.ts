import type { Playhead } from '../../components/motion/playhead.js';
import type { Dial } from '../../engine/easing/curve.js';
import type { Columns } from '../../engine/ecs/component.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import type { JumpWatch } from './jump-watch.js';

/** What all the scores of one world work with. */
export interface Workbench {
  readonly world: InternalWorld;
  readonly rows: Columns<typeof Playhead.fields>;
  readonly dial: Dial;
  readonly jumps: JumpWatch;
}
