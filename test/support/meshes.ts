import { start } from './headless.js';

/** Like `start`, with a renderer that takes meshes. `meshes()` lists those of the last frame, in device pixels. */
export async function startWithMeshes(options) {
  let drawn = [];
  const mesh = ({ positions, uvs, colors, indices, triangleCount, texture, revision }, placement) => {
    const { a, b, c, d, x, y } = placement;
    const round = (value) => Math.round(value * 1000) / 1000 + 0;
    const vertexAt = (index) => {
      const [localX, localY] = positions.subarray(2 * index);
      return {
        x: round(a * localX + c * localY + x),
        y: round(b * localX + d * localY + y),
        u: round(uvs[2 * index]),
        v: round(uvs[2 * index + 1]),
        color: colors[index],
      };
    };
    drawn.push({
      ...placement,
      texture,
      revision,
      corners: Array.from(indices.subarray(0, 3 * triangleCount), vertexAt),
    });
  };
  const draw = (frame) => {
    drawn = [];
    frame.visit({ quad() {}, mesh });
  };
  const started = await start({ ...options, renderer: { name: 'meshes', draw } });
  const render = () => {
    started.game.render();
    return drawn;
  };
  return { ...started, meshes: () => drawn, render };
}

export const pointsOf = ({ corners }) => corners.flatMap(({ x, y }) => [x, y]);

/** Left, top, right and bottom. */
export function edgesOf({ corners }) {
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}
