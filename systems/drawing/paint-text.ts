import type { Text } from '../../components/text.js';
import { QUAD_WORDS } from '../../engine/drawing/draw-list.js';
import { type LabelRequest, type Painting, PLACE_ALPHA, PLACE_FLOATS } from '../../engine/drawing/painter.js';
import type { Columns } from '../../engine/ecs/component.js';

type Texts = Columns<typeof Text.fields>;

/** `request` is filled in anew for each entity, so that asking for a label allocates nothing. */
export function paintText(texts: Texts, request: LabelRequest, painting: Painting, from: number, to: number): void {
  const { list, labels, entities, places } = painting;
  if (!labels) return;
  list.reserve(to - from);
  const { floats } = list;

  for (let index = from; index < to; index++) {
    const entity = entities[index];
    const place = entity * PLACE_FLOATS;
    const alphaByte = (places[place + PLACE_ALPHA] * (255 - (texts.color[entity] >>> 24)) + 0.5) | 0;
    const a = places[place];
    const b = places[place + 1];
    const c = places[place + 2];
    const d = places[place + 3];
    request.scale = Math.sqrt(Math.max(a * a + b * b, c * c + d * d));
    if (alphaByte === 0 || !(request.scale > 0 && request.scale < Infinity)) continue;
    // The column takes whatever a game writes into it, and a score is easily written as a number.
    request.text = String(texts.text[entity]);
    request.font = texts.font[entity];
    request.color = texts.color[entity] & 0xffffff;
    request.align = texts.align[entity];
    request.baseline = texts.baseline[entity];
    const label = labels.find(request);
    if (!label) continue;

    const { texture, scale, originX, originY } = label;
    const at = list.count * QUAD_WORDS;
    floats[at] = (a * texture.width) / scale;
    floats[at + 1] = (b * texture.width) / scale;
    floats[at + 2] = (c * texture.height) / scale;
    floats[at + 3] = (d * texture.height) / scale;
    floats[at + 4] = places[place + 4] - (a * originX + c * originY) / scale;
    floats[at + 5] = places[place + 5] - (b * originX + d * originY) / scale;
    // Text that was drawn for this very scale is only sharp on whole pixels.
    if (list.surface.pixelSnap || Math.abs(scale - request.scale) < 1e-4) list.snap();
    list.commit(list.indexOf(texture), 0xffffff, alphaByte);
  }
}
