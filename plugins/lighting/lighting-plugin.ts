import { addLighting, definePlugin, withPlugin } from '../../plugin.js';
import * as data from './components.js';
import { LightPainter } from './light-painter.js';

const lightingPlugin = definePlugin({
  name: 'kinora.lighting',
  install(context) {
    const painter = new LightPainter(context);
    const unlit = context.presence(data.Unlit).present;
    const { texture } = context.world.columns(data.NormalMap);
    addLighting(context, {
      component: data.Lighting,
      sources: [data.Light, data.Occluder],
      describe: (entity, writer) => painter.describe(entity, writer),
      materials: [data.Unlit, data.NormalMap],
      materialOf: (entity) => (unlit[entity] ? 'unlit' : texture[entity]),
    });
  },
});

/** Lights a camera's view. On any other entity, it lights the entity and its descendants with the lights among them. */
export const Lighting = withPlugin(data.Lighting, lightingPlugin);

/** A point or cone light at the entity's `Transform`, dimmed by its alpha. It shows only under `Lighting`. */
export const Light = withPlugin(data.Light, lightingPlugin);

/** A box, circle or polygon that casts shadows. It moves, rotates and scales with the entity, and is not drawn. */
export const Occluder = withPlugin(data.Occluder, lightingPlugin);

/** Gives relief under lights to the sprites and tiles of an entity and its descendants. */
export const NormalMap = withPlugin(data.NormalMap, lightingPlugin);

/** Keeps an entity and its descendants in their own colours under `Lighting`, wherever they are in the draw order. */
export const Unlit = withPlugin(data.Unlit, lightingPlugin);
