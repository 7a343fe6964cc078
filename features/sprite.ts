import { Sprite as SpriteData } from '../components/sprite.js';
import { withFeature } from '../engine/feature.js';
import { paintSprites } from '../systems/drawing/paint-sprites.js';
import { PAINT_ORDER } from '../systems/order.js';
import { addPainter } from './transform.js';

/** Shows a texture at the entity's `Transform`. */
export const Sprite = withFeature(SpriteData, (world) => {
  const sprites = world.columns(SpriteData);
  addPainter(world, {
    store: world.catalogue.store(SpriteData),
    place: PAINT_ORDER.sprite,
    paint: (painting, from, to) => paintSprites(sprites, painting, from, to),
  });
});
