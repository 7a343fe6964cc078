import { mat2d } from 'gl-matrix';
import { ERASE, KEEP } from '../../engine/drawing/blend.js';
import { commandFrom } from '../../engine/drawing/draw-commands.js';
import { type DrawList, revisionOf, type VectorGraphic } from '../../engine/drawing/draw-list.js';
import type { Group, GroupShadow } from '../../engine/drawing/group.js';
import { QUAD_WORDS, type Surface, TEXTURE_WORD } from '../../engine/drawing/quad-list.js';
import { Texture } from '../../engine/drawing/texture.js';
import type { Filter } from '../../engine/filters/filter.js';
import type { Affine } from '../../engine/geometry/affine.js';
import { TRANSPARENT } from '../../engine/maths/stored-color.js';
import type { ListPainter } from '../canvas2d/list-painter.js';
import { drawVectorGraphic } from './draw-vector-graphic.js';
import { FlatList } from './flat-list.js';
import { GroupBounds, MAX_GROUP_DEPTH, meanScaleOf } from './group-bounds.js';
import { GroupChangeDetector } from './group-change-detector.js';
import { type Raster, RasterCache } from './raster-cache.js';
import { RasterPlanner } from './raster-planner.js';

const NO_FILTERS: readonly Filter[] = [];

/**
 * Converts a list with paths, text and groups to a list of only quads. Each path, text or group is rasterised on its
 * own canvas, which is cached. Every renderer draws the flattened list, so all renderers give the same result.
 */
export class Flattener {
  readonly cache = new RasterCache();
  readonly #painter: ListPainter;
  readonly #warn: (message: string) => void;
  readonly #planner = new RasterPlanner();
  readonly #bounds = new GroupBounds();
  readonly #targets: FlatList[] = [];
  /** Textures that `#collapse` made for the current frame only. */
  readonly #temporaryTextures: Texture[] = [];
  #surfaceArea = 0;

  constructor(painter: ListPainter, warn: (message: string) => void) {
    this.#painter = painter;
    this.#warn = warn;
  }

  beginFrame({ width, height }: DrawList): void {
    this.#surfaceArea = width * height;
    this.cache.beginFrame(this.#surfaceArea);
    for (const { source } of this.#temporaryTextures) source.released = true;
    this.#temporaryTextures.length = 0;
  }

  /** The result is valid until the next call. */
  flatten(source: DrawList): DrawList {
    if (source.commandCount === 0) return source;
    const target = this.#beginTarget(0, source.surface).copyTexturesFrom(source);
    for (let index = 0; index < source.clips.count; index++) {
      const { from, to, left, top, right, bottom } = source.clips.at(index);
      target.list.clip(left, top, right, bottom);
      this.#copySpan(source, from, Math.min(to, source.count), commandFrom(source, from), target);
    }
    target.list.trim();
    return target.list;
  }

  /** Flattens a single command. `parentMatrix` is the combined matrix of the groups around the command. */
  flattenOne(source: DrawList, command: number, parentMatrix: Affine): DrawList {
    if (this.cache.isOverBudget) this.cache.beginFrame(this.#surfaceArea);
    const target = this.#beginTarget(0, source.surface);
    target.parentMatrix.set(parentMatrix);
    this.#copyCommand(source, command, target);
    return target.list;
  }

  #beginTarget(depth: number, surface: Surface): FlatList {
    this.#targets[depth] ??= new FlatList(depth, surface);
    return this.#targets[depth].begin(surface);
  }

  #copySpan(source: DrawList, from: number, to: number, firstCommand: number, target: FlatList): void {
    let record = from;
    for (
      let commandIndex = firstCommand;
      commandIndex < source.commandCount && source.recordOf[commandIndex] < to;
      commandIndex = source.commandAfter[commandIndex]
    ) {
      if (record < source.recordOf[commandIndex]) target.copyQuads(source, record, source.recordOf[commandIndex]);
      this.#copyCommand(source, commandIndex, target);
      if (this.cache.isOverBudget) this.#collapse(target);
      record = source.recordAfter[commandIndex];
    }
    target.copyQuads(source, record, to);
  }

  #copyCommand(source: DrawList, commandIndex: number, target: FlatList): void {
    const command = source.commands[commandIndex];
    const record = source.recordOf[commandIndex];
    target.read(source, record);
    target.list.blend = source.words[record * QUAD_WORDS + TEXTURE_WORD];
    if (command.kind !== 'group') this.#addVectorGraphic(command, target);
    else if (target.depth === MAX_GROUP_DEPTH)
      this.#warn(`effects that are nested more than ${MAX_GROUP_DEPTH} deep are not drawn`);
    else if (command.mask) this.#addMask(source, commandIndex, command, target);
    else {
      if (command.shadow) this.#addShadow(source, commandIndex, command.shadow, target);
      this.#addLayer(source, commandIndex, command, target);
    }
  }

  #addVectorGraphic(graphic: VectorGraphic, target: FlatList): void {
    const planner = this.#planner;
    const { surface } = target.list;
    planner.margin = graphic.kind === 'path' ? 1 : 2;
    if (!planner.plan(graphic.bounds, NO_FILTERS, target.matrix, surface)) return;
    const raster = this.cache.find(graphic, planner) ?? this.#createRaster(graphic, false);
    if (!raster) return;
    const { source } = raster.texture;
    if (source.revision !== revisionOf(graphic)) {
      const { context, width, height, scaleX, scaleY, left, top } = raster;
      context.resetTransform();
      if (source.revision !== undefined) context.clearRect(0, 0, width, height);
      context.setTransform(scaleX, 0, 0, scaleY, -left, -top);
      drawVectorGraphic(context, graphic, surface.pixelArt);
      source.revision = revisionOf(graphic);
    }
    // Text is sharp only on whole pixels, so it is snapped. A shape is not snapped, so that it moves smoothly.
    target.addRaster(raster, planner.isExact && graphic.kind === 'text');
  }

  #addMask(source: DrawList, commandIndex: number, mask: Group, target: FlatList): void {
    if (target.depth === 0) return;
    const { count } = target.list;
    target.list.blend = mask.mask === 'keep' ? KEEP : ERASE;
    this.#addLayer(source, commandIndex, mask, target);
    if (mask.mask === 'keep' && target.list.count === count) target.list.count = 0;
  }

  #addShadow(source: DrawList, commandIndex: number, shadow: GroupShadow, target: FlatList): void {
    const { matrix, parentMatrix } = target;
    const scale = meanScaleOf(source.floats, source.recordOf[commandIndex] * QUAD_WORDS);
    matrix[4] += (parentMatrix[0] * shadow.offsetX + parentMatrix[2] * shadow.offsetY) * scale;
    matrix[5] += (parentMatrix[1] * shadow.offsetX + parentMatrix[3] * shadow.offsetY) * scale;
    this.#addLayer(source, commandIndex, shadow, target);
    target.read(source, source.recordOf[commandIndex]);
  }

  /** Rasterises a group's content through the filters of `effect`, unless the cached raster is still current. */
  #addLayer(source: DrawList, commandIndex: number, effect: Group | GroupShadow, target: FlatList): void {
    const { filters } = effect;
    const content = this.#bounds.measure(source, commandIndex);
    this.#planner.margin = 2;
    if (content.isEmpty || !this.#planner.plan(content, filters, target.matrix, target.list.surface)) return;
    const { isExact } = this.#planner;
    const raster = this.cache.find(effect, this.#planner) ?? this.#createRaster(effect, isExact ? undefined : false);
    if (!raster) return;
    // Detach the detector while drawing, so that a filter which throws does not leave a half-drawn raster as current.
    const changeDetector = raster.changeDetector ?? new GroupChangeDetector();
    raster.changeDetector = undefined;
    if (changeDetector.update(effect, source, commandIndex)) {
      const { width, height, scaleX, scaleY, left, top } = raster;
      const inner = this.#beginTarget(target.depth + 1, {
        ...source.surface,
        width,
        height,
        scaleX,
        scaleY,
        background: TRANSPARENT,
      });
      mat2d.set(inner.parentMatrix, scaleX, 0, 0, scaleY, -left, -top);
      this.#copySpan(
        source,
        source.recordOf[commandIndex] + 1,
        source.recordAfter[commandIndex],
        commandIndex + 1,
        inner,
      );
      this.#painter.paint(raster.context, inner.list);
      // Empty the inner list, or it would keep its rasters alive after the cache has evicted them.
      this.#beginTarget(inner.depth, inner.list.surface).list.trim();
      if (filters.length > 0 && !this.#filter(raster, filters) && 'offsetX' in effect)
        raster.context.clearRect(0, 0, width, height);
      raster.texture.source.revision = (raster.texture.source.revision ?? 0) + 1;
    }
    raster.changeDetector = changeDetector;
    target.addRaster(raster, isExact);
  }

  /** Applies the filters to a raster. Returns false if its pixels cannot be read. */
  #filter({ context, width, height, left, top, scaleX, scaleY }: Raster, filters: readonly Filter[]): boolean {
    let pixels: ImageData;
    try {
      pixels = context.getImageData(0, 0, width, height);
    } catch {
      this.#warn(
        'filters and shadows cannot read an image from another origin that sends no CORS headers, so the image is drawn without them',
      );
      return false;
    }
    for (const filter of filters) filter.apply(pixels, { x: left / scaleX, y: top / scaleY, scaleX, scaleY });
    context.putImageData(pixels, 0, 0);
    return true;
  }

  #createRaster(key: object, pixelArt: boolean | undefined): Raster | undefined {
    const raster = this.cache.add(key, this.#planner, pixelArt);
    if (!raster) this.#warn('shapes, text and effects cannot be drawn, because this browser cannot create a 2D canvas');
    return raster;
  }

  /** Draws the list's contents so far into one image, so that the cache can evict all the rasters that they used. */
  #collapse(target: FlatList): void {
    const { list } = target;
    const { width, height } = list;
    const texture = new Texture('part of a frame', { image: this.#painter.toCanvas(list) ?? null, width, height });
    this.#warn(
      'the shapes, texts and effects in view are too many or too large to cache, so they are redrawn in every frame',
    );
    if (target.depth === 0) this.#temporaryTextures.push(texture);
    else texture.source.released = true;
    target.replaceWith(texture);
    this.cache.beginFrame(this.#surfaceArea);
  }
}
