import { Text } from '../../components/graphics/text.js';
import { alphaByteOf, type ComponentPainter, TRANSFORM_STRIDE } from '../../engine/drawing/painter.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { Hasher } from '../../engine/ecs/hasher.js';
import { Memo } from '../../engine/ecs/memo.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { readColor } from '../../engine/maths/color.js';
import { WHITE } from '../../engine/maths/stored-color.js';
import type { TextSize } from '../../engine/text/block.js';
import { layOutText, type TextLayout, type TextRequest } from '../../engine/text/lay-out-text.js';

/** Entities with equal texts share one layout, and so one raster. This many are kept to be found again. */
const MOST_SHARED = 512;

function requestOf(world: InternalWorld, entity: Entity): TextRequest {
  const { text, runs, font, color, outlineColor, outlineWidth, ...block } = world.get(entity, Text);
  // The column takes whatever a game writes into it, and a score is easily written as a number.
  const styled = (runs?.length ? runs : [runs ? '' : String(text)]).map((given) => {
    const run = typeof given === 'string' ? { text: given } : given;
    return {
      text: run.text,
      font: run.font ?? font,
      color: readColor(run.color) ?? color,
      outlineColor: readColor(run.outlineColor) ?? outlineColor,
      outlineWidth: run.outlineWidth ?? outlineWidth,
    };
  });
  return { ...block, runs: styled };
}

/** Stands for all that decides a text's size, which its colours do not. */
function sizeKeyOf({ runs, ...block }: TextRequest): string {
  const hasher = new Hasher();
  hasher.text(JSON.stringify([block, runs.map(({ text, font }) => [text, font])]));
  return hasher.digest();
}

export class TextPainter implements ComponentPainter {
  readonly #world: InternalWorld;
  readonly #layouts: Memo<TextLayout>;
  readonly #sizeKeys: Memo<string>;
  readonly #shared = new Map<string, TextLayout>();
  #fontsVersion = 0;

  constructor(world: InternalWorld) {
    const columns = Object.values(world.columns(Text));
    this.#world = world;
    this.#layouts = new Memo(world.entities, (entity) => this.#layOut(requestOf(world, entity))).watch(columns);
    this.#sizeKeys = new Memo(world.entities, (entity) => sizeKeyOf(requestOf(world, entity))).watch(columns);
  }

  readonly paint: ComponentPainter['paint'] = ({ list, entities, transforms }, from, to) => {
    this.#noticeFonts();
    for (let index = from; index < to; index++) {
      const alphaByte = alphaByteOf(transforms, entities[index], WHITE);
      if (alphaByte > 0)
        list.addVectorGraphic(
          this.#layouts.get(entities[index]),
          transforms,
          entities[index] * TRANSFORM_STRIDE,
          WHITE,
          alphaByte,
        );
    }
  };

  /** Fonts differ from host to host, so a size that is not known yet is measured and taken as input. */
  readonly bounds = (entity: Entity): TextSize => {
    const { devices } = this.#world;
    const key = this.#sizeKeys.get(entity);
    if (!devices.textSizes.has(key)) {
      this.#noticeFonts();
      devices.take({ type: 'text', key, ...this.#layouts.get(entity).size });
    }
    return devices.textSizes.get(key) as TextSize;
  };

  readonly overlayBounds = (entity: Entity): TextSize => this.#layouts.get(entity).size;

  #noticeFonts(): void {
    const { version } = this.#world.host.textMeter;
    if (version === this.#fontsVersion) return;
    this.#fontsVersion = version;
    this.#layouts.clear();
    this.#shared.clear();
  }

  #layOut(request: TextRequest): TextLayout {
    const key = JSON.stringify(request);
    const layout = this.#shared.get(key) ?? layOutText(request, this.#world.host.textMeter);
    if (this.#shared.size >= MOST_SHARED) this.#shared.clear();
    this.#shared.set(key, layout);
    return layout;
  }
}
