import { isTextIgnored } from '../../components/graphics/replaced-text.js';
import { Text } from '../../components/graphics/text.js';
import { describe } from '../../engine/describe.js';
import { addVectorGraphic } from '../../engine/drawing/draw-commands.js';
import { alphaByteOf, type ComponentPainter, TRANSFORM_STRIDE } from '../../engine/drawing/painter.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { Hasher } from '../../engine/ecs/hasher.js';
import { Memo } from '../../engine/ecs/memo.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { readColor } from '../../engine/maths/color.js';
import { WHITE } from '../../engine/maths/stored-color.js';
import type { TextSize } from '../../engine/text/block.js';
import { layOutText, type TextLayout, type TextRequest } from '../../engine/text/lay-out-text.js';

/** Entities with identical text and style share one layout, and therefore one raster. This limits the layout cache. */
const MAX_SHARED_LAYOUTS = 512;
/** Two, so that every text can switch between two states, such as normal and hovered. */
const KEPT_SIZES_PER_TEXT = 2;

function requestOf(world: InternalWorld, entity: Entity): TextRequest {
  const { text, runs, font, color, outlineColor, outlineWidth, ...block } = world.get(entity, Text);
  // Direct column writes are not validated, and games often write a number such as a score. Hence `String(text)`.
  const styled = (runs?.length ? runs : [runs ? '' : String(text)]).map((item) => {
    const run = typeof item === 'string' ? { text: item } : item;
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

/**
 * Hashes everything that affects a text's size. Colours do not, so they are left out. So is the default direction,
 * because the keys in recordings of version 0.1.0 have no direction.
 */
function sizeKeyOf({ runs, direction, ...block }: TextRequest): string {
  const hasher = new Hasher();
  hasher.text(JSON.stringify([block, runs.map(({ text, font }) => [text, font])]));
  if (direction !== 'auto') hasher.text(String(direction));
  return hasher.digest();
}

/** Draws and measures `Text`, and caches its layouts. */
export class TextPainter implements ComponentPainter {
  readonly #world: InternalWorld;
  readonly #layouts: Memo<TextLayout>;
  readonly #sizeKeys: Memo<string>;
  readonly #sharedLayouts = new Map<string, TextLayout>();
  #fontsVersion = 0;
  #hasWarned = false;

  constructor(world: InternalWorld) {
    const columns = Object.values(world.columns(Text));
    const store = world.registry.store(Text);
    // If the sizes of all live texts did not fit, each step would evict some of them and record them again.
    world.devices.extraTextSizes = () => KEPT_SIZES_PER_TEXT * store.count;
    this.#world = world;
    this.#layouts = new Memo(world.entities, (entity) => this.#layOut(this.#readRequest(entity))).watch(columns);
    this.#sizeKeys = new Memo(world.entities, (entity) => sizeKeyOf(this.#readRequest(entity))).watch(columns);
  }

  readonly paint: ComponentPainter['paint'] = ({ list, entities, transforms }, from, to) => {
    this.#invalidateIfFontsChanged();
    for (let index = from; index < to; index++) {
      const alphaByte = alphaByteOf(transforms, entities[index], WHITE);
      if (alphaByte > 0)
        addVectorGraphic(
          list,
          this.#layouts.get(entities[index]),
          transforms,
          entities[index] * TRANSFORM_STRIDE,
          WHITE,
          alphaByte,
        );
    }
  };

  /** Fonts differ between hosts, so a size that is not yet known is measured once and recorded as input. */
  readonly bounds = (entity: Entity): TextSize => {
    const { devices } = this.#world;
    const key = this.#sizeKeys.get(entity);
    if (!devices.textSizes.has(key)) {
      this.#invalidateIfFontsChanged();
      const { size } = this.#layouts.get(entity);
      // A replay does not repeat a read between steps, so such a read must leave no trace in the recording.
      if (!this.#world.isSimulating) return size;
      devices.applyNow({ type: 'text', key, ...size });
    }
    return devices.textSizes.get(key) as TextSize;
  };

  readonly overlayBounds = (entity: Entity): TextSize => this.#layouts.get(entity).size;

  /** Runs only when a field has changed, so this is also the place to warn about a `text` that is not shown. */
  #readRequest(entity: Entity): TextRequest {
    const { text, runs } = this.#world.columns(Text);
    if (!this.#hasWarned && isTextIgnored(runs[entity], text[entity])) {
      this.#hasWarned = true;
      this.#world.host.warn(
        `the text ${describe(text[entity])} of entity ${entity} is not shown, because its Text also has runs. ` +
          'Give only one of the two, or set runs to null. A tween or a column write does not reset runs, as world.set does',
      );
    }
    return requestOf(this.#world, entity);
  }

  #invalidateIfFontsChanged(): void {
    const { version } = this.#world.host.textMeter;
    if (version === this.#fontsVersion) return;
    this.#fontsVersion = version;
    this.#layouts.clear();
    this.#sharedLayouts.clear();
  }

  #layOut(request: TextRequest): TextLayout {
    const key = JSON.stringify(request);
    const layout = this.#sharedLayouts.get(key) ?? layOutText(request, this.#world.host.textMeter);
    if (this.#sharedLayouts.size >= MAX_SHARED_LAYOUTS) this.#sharedLayouts.clear();
    this.#sharedLayouts.set(key, layout);
    return layout;
  }
}
