import { isTextIgnored } from '../../components/graphics/replaced-text.js';
import { Text, type TextRun } from '../../components/graphics/text.js';
import { describe } from '../../engine/describe.js';
import { addVectorGraphic } from '../../engine/drawing/draw-commands.js';
import { alphaByteOf, type ComponentPainter, TRANSFORM_STRIDE } from '../../engine/drawing/painter.js';
import type { Columns } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { Hasher } from '../../engine/ecs/hasher.js';
import { Memo } from '../../engine/ecs/memo.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { readColor } from '../../engine/maths/color.js';
import { WHITE } from '../../engine/maths/stored-color.js';
import type { TextSize } from '../../engine/text/block.js';
import { layOutText, type StyledText, type TextLayout, type TextRequest } from '../../engine/text/lay-out-text.js';
import { type CachedText, TextCache } from '../../engine/text/text-cache.js';

/** Two, so that every text can switch between two states, such as normal and hovered. */
const KEPT_SIZES_PER_TEXT = 2;

type TextColumns = Columns<typeof Text.fields>;

function styleRun(columns: TextColumns, entity: Entity, item: string | TextRun): StyledText {
  const run = typeof item === 'string' ? undefined : item;
  return {
    text: run ? run.text : (item as string),
    font: run?.font ?? columns.font[entity],
    color: readColor(run?.color) ?? columns.color[entity],
    outlineColor: readColor(run?.outlineColor) ?? columns.outlineColor[entity],
    outlineWidth: run?.outlineWidth ?? columns.outlineWidth[entity],
  };
}

/** The order of the fields is part of the keys in recordings. */
function requestOf(columns: TextColumns, entity: Entity): TextRequest {
  const runs = columns.runs[entity];
  return {
    align: columns.align[entity],
    baseline: columns.baseline[entity],
    lineHeight: columns.lineHeight[entity],
    wrapWidth: columns.wrapWidth[entity],
    maxWidth: columns.maxWidth[entity],
    letterSpacing: columns.letterSpacing[entity],
    direction: columns.direction[entity],
    // Direct column writes are not validated, and games often write a number such as a score. Hence `String`.
    runs: runs?.length
      ? runs.map((run) => styleRun(columns, entity, run))
      : [styleRun(columns, entity, runs ? '' : String(columns.text[entity]))],
  };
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
  readonly #texts: Memo<CachedText>;
  readonly #cache = new TextCache();
  #fontsVersion = 0;
  #hasWarned = false;

  constructor(world: InternalWorld) {
    const columns = Object.values(world.columns(Text));
    const store = world.registry.store(Text);
    // If the sizes of all live texts did not fit, each step would evict some of them and record them again.
    world.devices.extraTextSizes = () => KEPT_SIZES_PER_TEXT * store.count;
    this.#world = world;
    this.#texts = new Memo(world.entities, (entity) => this.#cache.find(this.#readRequest(entity))).watch(columns);
  }

  readonly paint: ComponentPainter['paint'] = ({ list, entities, transforms }, from, to) => {
    this.#invalidateIfFontsChanged();
    for (let index = from; index < to; index++) {
      const alphaByte = alphaByteOf(transforms, entities[index], WHITE);
      if (alphaByte > 0)
        addVectorGraphic(
          list,
          this.#drawnLayoutOf(entities[index]),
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
    const text = this.#texts.get(entity);
    text.sizeKey ??= sizeKeyOf(text.request);
    const key = text.sizeKey;
    if (!devices.textSizes.has(key)) {
      this.#invalidateIfFontsChanged();
      const { size } = this.#measure(this.#texts.get(entity));
      // A replay does not repeat a read between steps, so such a read must leave no trace in the recording.
      if (!this.#world.isSimulating) return size;
      devices.applyNow({ type: 'text', key, ...size });
    }
    return devices.textSizes.get(key) as TextSize;
  };

  readonly overlayBounds = (entity: Entity): TextSize => this.#drawnLayoutOf(entity).size;

  /** Runs only when a field has changed, so this is also the place to warn about a `text` that is not shown. */
  #readRequest(entity: Entity): TextRequest {
    const columns = this.#world.columns(Text);
    const { text, runs } = columns;
    if (!this.#hasWarned && isTextIgnored(runs[entity], text[entity])) {
      this.#hasWarned = true;
      this.#world.host.warn(
        `the text ${describe(text[entity])} of entity ${entity} is not shown, because its Text also has runs. ` +
          'Give only one of the two, or set runs to null. A tween or a column write does not reset runs, as world.set does',
      );
    }
    return requestOf(columns, entity);
  }

  #invalidateIfFontsChanged(): void {
    const { version } = this.#world.host.textMeter;
    if (version === this.#fontsVersion) return;
    this.#fontsVersion = version;
    this.#texts.clear();
    this.#cache.clear();
  }

  #drawnLayoutOf(entity: Entity): TextLayout {
    const text = this.#texts.get(entity);
    text.drawn ??= this.#world.host.textMeter.layOutGlyphs?.(text.request) ?? this.#measure(text);
    return text.drawn;
  }

  #measure(text: CachedText): TextLayout {
    text.measured ??= layOutText(text.request, this.#world.host.textMeter);
    return text.measured;
  }
}
