// This file runs in the browser. It draws a map with the same bounds as tmxrasterizer uses.
import { Blend, createGame, createLoader, defineScene, findByName, spawnMap, Transform } from 'kinora';

function* flattenLayers(layers, x = 0, y = 0) {
  for (const layer of layers) {
    if (layer.kind === 'group') yield* flattenLayers(layer.layers, x + layer.x, y + layer.y);
    else yield { ...layer, x: x + layer.x, y: y + layer.y };
  }
}

/** Returns the box around the map's rectangle at each layer's offset, and around each image that does not repeat. */
function boundsOf(map, layers) {
  const boxes = layers.flatMap(({ x, y, texture, repeatX, repeatY }) => [
    [map.x + x, map.y + y, map.x + x + map.width, map.y + y + map.height],
    ...(texture && !repeatX && !repeatY ? [[x, y, x + texture.width, y + texture.height]] : []),
  ]);
  boxes.push([map.x, map.y, map.x + map.width, map.y + map.height]);
  const [left, top] = [0, 1].map((side) => Math.floor(Math.min(...boxes.map((box) => box[side]))));
  const [right, bottom] = [2, 3].map((side) => Math.ceil(Math.max(...boxes.map((box) => box[side]))));
  return { left, top, width: right - left, height: bottom - top };
}

/**
 * Tiled draws the outlines of shape objects, and uses its own fonts for text, so these objects cannot be compared.
 * Returns the layers to hide because they hold nothing else, and the rectangles to skip in the other layers.
 */
function findShapes(layers, { left, top }) {
  const [hidden, skipped] = [[], []];
  for (const { name, objects = [], visible, x, y } of layers) {
    const shapes = objects.filter((object) => !object.tile);
    if (shapes.length > 0 && shapes.length === objects.length) hidden.push(name);
    else if (visible) {
      for (const { centerX, centerY, width, height, rotation } of shapes) {
        const [halfWidth, halfHeight] = (rotation ? Array(2).fill(Math.hypot(width, height)) : [width, height]).map(
          (side) => side / 2 + 4,
        );
        // Tiled draws a point object as a marker.
        const markerSize = width || height ? 0 : 32;
        skipped.push([
          x + centerX - left - halfWidth - markerSize,
          y + centerY - top - halfHeight - markerSize,
          2 * (halfWidth + markerSize),
          2 * (halfHeight + markerSize),
        ]);
      }
    }
  }
  return { hidden, skipped };
}

window.drawMap = async (src, steps) => {
  const map = await createLoader().load(src);
  const layers = [...flattenLayers(map.layers)];
  const { left, top, width, height } = boundsOf(map, layers);
  const { hidden, skipped } = findShapes(layers, { left, top });
  const setup = (world) => spawnMap(world, map, { x: -left, y: -top });
  const game = await createGame({
    scene: defineScene({ setup }),
    width,
    height,
    background: '#808080',
    pixelArt: true,
    autoStart: false,
    renderer: 'canvas2d',
  });
  for (const name of hidden) game.world.set(findByName(game.world, name), Transform, { visible: false });
  // Debian's version of Tiled does not support blend modes.
  for (const layer of game.world.query(Blend)) game.world.remove(layer, Blend);
  game.step(steps);
  game.render();
  const dataUrl = game.canvas.toDataURL();
  game.destroy();
  return { dataUrl, hidden, skipped };
};
