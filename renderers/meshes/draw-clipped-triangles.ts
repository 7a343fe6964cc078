import type { Rectangle } from '../../engine/geometry/box.js';
import type { ListedMesh } from '../../engine/meshes/listed-mesh.js';
import { MATRIX, shownTextureOf } from './mesh-uniforms.js';

/**
 * Draws a mesh whose image cannot be read, with one clipped `drawImage` for each triangle, and with no colours. The
 * triangles are added together, so that the antialiased halves of a shared edge sum to a whole pixel.
 */
export function drawClippedTriangles(
  context: CanvasRenderingContext2D,
  mesh: ListedMesh,
  uniforms: Float64Array,
  area: Rectangle,
): void {
  const { positions, uvs, indices } = mesh;
  const { region, source } = shownTextureOf(mesh);
  const [a, b, c, d, x, y] = uniforms.subarray(MATRIX);
  context.clearRect(0, 0, area.width, area.height);
  for (let at = 0; source.image && at < 3 * mesh.triangleCount; at += 3) {
    const first = 2 * indices[at];
    const second = 2 * indices[at + 1];
    const third = 2 * indices[at + 2];
    const secondU = uvs[second] - uvs[first];
    const secondV = uvs[second + 1] - uvs[first + 1];
    const thirdU = uvs[third] - uvs[first];
    const thirdV = uvs[third + 1] - uvs[first + 1];
    const scale = 1 / (secondU * thirdV - thirdU * secondV);
    if (!Number.isFinite(scale)) continue;
    context.save();
    context.globalCompositeOperation = 'lighter';
    context.setTransform(a, b, c, d, x - area.x, y - area.y);
    // In this space the triangle's corners are (0, 0), (1, 0) and (0, 1).
    context.transform(
      positions[second] - positions[first],
      positions[second + 1] - positions[first + 1],
      positions[third] - positions[first],
      positions[third + 1] - positions[first + 1],
      positions[first],
      positions[first + 1],
    );
    context.beginPath();
    context.moveTo(0, 0);
    context.lineTo(1, 0);
    context.lineTo(0, 1);
    context.clip();
    context.transform(thirdV * scale, -secondV * scale, -thirdU * scale, secondU * scale, 0, 0);
    const { x: left, y: top, width, height } = region;
    context.drawImage(source.image, left, top, width, height, -uvs[first], -uvs[first + 1], 1, 1);
    context.restore();
  }
}
