// Draws in immediate mode with `drawTile`, and uses game objects only where the workload needs a hierarchy.
import * as little from 'littlejsengine';
import type { Field, Mover } from '../../page/field.js';
import { enter } from '../../page/harness.js';
import { BACKGROUND_STYLE } from '../../page/workload.js';

const { vec2 } = little;

interface Hooks {
  update(): void;
  render?(): void;
}

// LittleJS's y axis points up.
function drawAtOnce(field: Field, tiles: readonly little.TileInfo[]): Hooks {
  const { alpha, scale, isAdditive } = field.workload;
  const [position, color, sizes] = [vec2(), little.rgb(1, 1, 1, alpha), tiles.map(({ size }) => size.scale(scale))];
  return {
    update: () => field.step(),
    render() {
      little.setAdditiveBlendMode(isAdditive);
      for (const { image, x, y, rotation } of field.inOrder())
        little.drawTile(position.set(x, -y), sizes[image], tiles[image], color, rotation);
    },
  };
}

function spawnChains(field: Field, [tile]: readonly little.TileInfo[]): Hooks {
  const objects: little.EngineObject[] = [];
  for (const { index, isChild, x, y } of field.movers) {
    objects.push(new little.EngineObject(vec2(), tile.size, tile));
    if (isChild) objects[index - 1].addChild(objects[index], vec2(x, -y));
  }
  const show = ({ index, isChild, x, y, rotation }: Mover): void => {
    const object = objects[index];
    if (isChild) object.localAngle = rotation;
    else {
      object.pos.set(x, -y);
      object.angle = rotation;
    }
  };
  return { update: () => field.step(show) };
}

enter(async (field, variant) => {
  const { width, height, pixelRatio, isPixelArt, depth } = field.workload;
  little.setGLEnable(variant === 'webgl');
  little.glSetAntialias(false);
  little.setEngineManualStep(true);
  little.setEnablePhysicsSolver(false);
  little.setTilesPixelated(isPixelArt);
  little.setCanvasFixedSize(vec2(width, height));
  little.setCanvasPixelRatio(pixelRatio);
  little.setCanvasClearColor(little.rgb().setHex(BACKGROUND_STYLE));
  little.setCameraScale(1);
  little.setCameraPos(vec2(width / 2, -height / 2));
  let hooks: Hooks;
  const start = (): void => {
    const tiles = field.images.map((image) => new little.TileInfo().setFullImage(new little.TextureInfo(image)));
    hooks = (depth > 1 ? spawnChains : drawAtOnce)(field, tiles);
  };
  await little.engineInit(
    start,
    () => hooks.update(),
    undefined,
    () => hooks.render?.(),
  );
  return { canvas: variant === 'webgl' ? little.glCanvas : little.mainCanvas, frame: () => little.engineStep() };
});
