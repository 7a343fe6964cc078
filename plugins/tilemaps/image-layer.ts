import { bool, color, defineComponent, ref, type Texture, type World } from '../../core.js';
import { definePlugin, type Painter, rules, withPlugin, withRule } from '../../plugin.js';

/** Limits the work when a small repeating image is seen from far away. */
const MAX_COPIES = 1 << 18;

const ImageLayerData = defineComponent('ImageLayer', {
  texture: withRule(ref<Texture | null>(null), rules.orNull(rules.texture), true),
  repeatX: bool(false),
  repeatY: bool(false),
  tint: color(0xffffff),
});

/** Draws as many copies of the image as are in view. */
function createImageLayerPainter(world: World): Painter {
  const { texture: textures, repeatX, repeatY, tint } = world.columns(ImageLayerData);
  const view = { left: 0.5, top: 0.5, right: 0.5, bottom: 0.5 };
  const matrix = new Float64Array(6);
  return {
    order: 0,
    paint(entity, quads) {
      const texture = textures[entity];
      if (!texture || !quads.readView(view)) return;
      const { width, height } = texture;
      matrix[0] = width;
      matrix[3] = height;
      quads.tint = tint[entity];
      quads.seamless = repeatX[entity] + repeatY[entity] > 0;
      const firstColumn = repeatX[entity] ? Math.floor(view.left / width) : 0;
      const firstRow = repeatY[entity] ? Math.floor(view.top / height) : 0;
      const columns = repeatX[entity] ? Math.ceil(view.right / width) - firstColumn : 1;
      const rows = repeatY[entity] ? Math.ceil(view.bottom / height) - firstRow : 1;
      for (let copy = 0; copy < Math.min(columns * rows, MAX_COPIES); copy++) {
        quads.x = (firstColumn + (copy % columns)) * width;
        quads.y = (firstRow + Math.floor(copy / columns)) * height;
        quads.quad(texture, matrix);
      }
    },
    bounds(entity) {
      const texture = textures[entity];
      return texture ? { x: 0, y: 0, width: texture.width, height: texture.height } : undefined;
    },
    hitTest: (entity, x, y, isOpaque) => textures[entity] !== null && isOpaque(textures[entity], x, y),
  };
}

const imageLayersPlugin = definePlugin({
  name: 'kinora.imageLayers',
  install(context) {
    context.addPainter(ImageLayerData, createImageLayerPainter(context.world));
  },
});

/** Draws an image with its top left corner at the entity. It can repeat without end along either axis, as a background. */
export const ImageLayer = withPlugin(ImageLayerData, imageLayersPlugin);
