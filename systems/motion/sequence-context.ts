import type { Playhead } from '../../components/motion/playhead.js';
import type { NumberBox } from '../../engine/easing/curve.js';
import type { Columns } from '../../engine/ecs/component.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import type { JumpDetector } from './jump-detector.js';

/** The objects that all sequences of one world share. */
export interface SequenceContext {
  readonly world: InternalWorld;
  readonly columns: Columns<typeof Playhead.fields>;
  readonly box: NumberBox;
  readonly jumpDetector: JumpDetector;
}
