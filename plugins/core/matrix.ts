import { Matrix as MatrixData } from '../../components/matrix.js';
import { corePlugin, withPlugin } from '../../engine/plugins/plugin.js';
import { MatrixResolver } from '../../systems/drawing/matrix-resolver.js';
import { transformPlugin } from './transform.js';

const matrixPlugin = corePlugin(
  'matrix',
  ({ world }) => {
    const previous = world.plugins.get(transformPlugin);
    previous.matrices = new MatrixResolver(world, previous);
  },
  transformPlugin,
);

/**
 * Positions an entity in its parent with an affine matrix, like a canvas's `setTransform`. It overrides the entity's
 * `Transform`, of which only `alpha`, `visible` and `z` still apply. A camera ignores its own `Matrix`.
 */
export const Matrix = withPlugin(MatrixData, matrixPlugin);
