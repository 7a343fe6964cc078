// Runs in the page. Draws a map within the same bounds as tmxrasterizer does.
import { Blend, createGame, createLoader, defineScene, findByName, spawnMap, Transform } from 'kinora';

function* walk(layers, x = 0, y = 0) {
  for (const layer of layers) {
    if (layer.kind === 'group') yield* walk(layer.layers, x + layer.x, y + layer.y);
    else yield { ...layer, x: x + layer.x, y: y + layer.y };
  }
}

/** The map's rectangle at the offset of each layer, and round each image that does not repeat. */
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

/** The editor draws the outlines of shapes, and has its own fonts. A layer of only those is hidden, and the rest are skipped. */
function findShapes(layers, { left, top }) {
  const [hidden, skipped] = [[], []];
  for (const { name, objects = [], visible, x, y } of layers) {
    const shapes = objects.filter((object) => !object.tile);
    if (shapes.length > 0 && shapes.length === objects.length) hidden.push(name);
    else if (visible) {
      for (const { centerX, centerY, width, height, rotation } of shapes) {
        const [across, down] = (rotation ? Array(2).fill(Math.hypot(width, height)) : [width, height]).map(
          (side) => side / 2 + 4,
        );
        const pin = width || height ? 0 : 32;
        skipped.push([
          x + centerX - left - across - pin,
          y + centerY - top - down - pin,
          2 * (across + pin),
          2 * (down + pin),
        ]);
      }
    }
  }
  return { hidden, skipped };
}

window.drawMap = async (src, steps) => {
  const map = await createLoader().load(src);
  const layers = [...walk(map.layers)];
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
  // Debian's Tiled is older than blend modes.
  for (const layer of game.world.query(Blend)) game.world.remove(layer, Blend);
  game.step(steps);
  game.render();
  const picture = game.canvas.toDataURL();
  game.destroy();
  return { picture, hidden, skipped };
};
