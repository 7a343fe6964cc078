import { Text as TextData } from '../components/text.js';
import type { LabelRequest } from '../engine/drawing/painter.js';
import { withFeature } from '../engine/feature.js';
import { paintText } from '../systems/drawing/paint-text.js';
import { PAINT_ORDER } from '../systems/order.js';
import { addPainter } from './transform.js';

/** Shows one line of text at the entity's `Transform`, in front of its `Sprite`. A headless game draws none. */
export const Text = withFeature(TextData, (world) => {
  const texts = world.columns(TextData);
  const request = {} as LabelRequest;
  addPainter(world, {
    store: world.catalogue.store(TextData),
    place: PAINT_ORDER.text,
    paint: (painting, from, to) => paintText(texts, request, painting, from, to),
  });
});
