import { Transform, type World } from '../../core.js';
import type { InspectorOverlay } from '../../plugin.js';
import { Body } from './body.js';

const SOLID_COLOR = '#5ff2a8';
const SENSOR_COLOR = '#ff8ad8';

/** The inspector's outlines of bodies and sensors. */
export function createColliderOverlay(world: World): InspectorOverlay {
  const { width, height, radius, offsetX, offsetY, sensor } = world.columns(Body);
  return {
    label: 'Colliders',
    draw(canvas) {
      // The canvas limits the outlines of each colour separately. This is indexed by the `sensor` field.
      const isFull = [false, false];
      for (const entity of world.query(Body, Transform)) {
        if (isFull[sensor[entity]] || !canvas.includes(entity)) continue;
        const position = canvas.positionOf(entity);
        const x = position.x + offsetX[entity];
        const y = position.y + offsetY[entity];
        const color = sensor[entity] ? SENSOR_COLOR : SOLID_COLOR;
        const isDrawn =
          radius[entity] > 0
            ? canvas.circle(x, y, radius[entity], color)
            : canvas.rectangle(x - width[entity] / 2, y - height[entity] / 2, width[entity], height[entity], color);
        isFull[sensor[entity]] = !isDrawn;
      }
    },
  };
}
