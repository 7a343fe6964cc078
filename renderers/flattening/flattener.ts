import { mat2d } from 'gl-matrix';
import { ERASE, KEEP } from '../../engine/drawing/blend.js';
import { COLOR_WORD, DrawList, type Figure, QUAD_WORDS, TEXTURE_WORD } from '../../engine/drawing/draw-list.js';
import type { Group, GroupShadow } from '../../engine/drawing/group.js';
import { Texture } from '../../engine/drawing/texture.js';
import type { Filter } from '../../engine/filters/filter.js';
import { type Affine, createAffine } from '../../engine/geometry/box.js';
import { TRANSPARENT, WHITE } from '../../engine/maths/color.js';
import type { ListPainter } from '../canvas2d/list-painter.js';
import { createScratch } from '../scratch-canvas.js';
import { drawFigure } from './draw-figure.js';
import { DEEPEST_GROUP, GroupBounds, meanScaleOf } from './group-bounds.js';
import { GroupRecording } from './group-recording.js';
import { type Raster, RasterCache } from './raster-cache.js';
import { RasterPlanner } from './raster-plan.js';

const LONG_SPAN = 256;
const NO_FILTERS: readonly Filter[] = [];

/** A list that is being filled with quads, at one depth of groups. */
interface Target {
  readonly list: DrawList;
  readonly depth: number;
  /** From the pixels that the records end in to the list's own. */
  readonly outer: Affine;
  /** The whole matrix of the record in hand. */
  readonly matrix: Affine;
  /** Whether quads can be copied as they are, texture indices and all. */
  isVerbatim: boolean;
}

/**
 * Turns a list with figures and groups into one of quads alone, by drawing each on a canvas of its own and keeping
 * that. Every renderer draws the result, which is why they agree.
 */
export class Flattener {
  readonly cache = new RasterCache();
  readonly #painter: ListPainter;
  readonly #warn: (message: string) => void;
  readonly #planner = new RasterPlanner();
  readonly #bounds = new GroupBounds();
  readonly #targets: Target[] = [];
  /** Images that stand in for part of one frame. */
  readonly #passing: Texture[] = [];
  #surfaceArea = 0;

  constructor(painter: ListPainter, warn: (message: string) => void) {
    this.#painter = painter;
    this.#warn = warn;
  }

  beginFrame({ width, height }: DrawList): void {
    this.#surfaceArea = width * height;
    this.cache.beginFrame(this.#surfaceArea);
    for (const { source } of this.#passing) source.released = true;
    this.#passing.length = 0;
  }

  /** The result is good until the next call. */
  flatten(source: DrawList): DrawList {
    if (source.commandCount === 0) return source;
    const target = this.#open(0, source.surface);
    target.list.adoptTextures(source);
    target.isVerbatim = true;
    this.#copySpan(source, 0, source.count, 0, target);
    target.list.trim();
    return target.list;
  }

  /** The same for a single command, under the matrix of the groups around it. */
  flattenOne(source: DrawList, command: number, outer: Affine): DrawList {
    if (this.cache.isOverfull) this.cache.beginFrame(this.#surfaceArea);
    const target = this.#open(0, source.surface);
    target.outer.set(outer);
    this.#copyCommand(source, command, target);
    return target.list;
  }

  /** Draws a list of quads on a new canvas. */
  toCanvas(flat: DrawList): HTMLCanvasElement | undefined {
    const context = createScratch(flat.width, flat.height);
    if (context) this.#painter.paint(context, flat);
    return context?.canvas;
  }

  #open(depth: number, surface: DrawList['surface']): Target {
    this.#targets[depth] ??= {
      list: new DrawList(surface),
      depth,
      outer: createAffine(),
      matrix: createAffine(),
      isVerbatim: false,
    };
    const target = this.#targets[depth];
    target.list.begin(surface);
    target.isVerbatim = false;
    mat2d.identity(target.outer);
    return target;
  }

  #copySpan(source: DrawList, from: number, to: number, firstCommand: number, target: Target): void {
    let record = from;
    for (let at = firstCommand; at < source.commandCount && source.recordOf[at] < to; at = source.commandAfter[at]) {
      if (record < source.recordOf[at]) this.#copyQuads(source, record, source.recordOf[at], target);
      this.#copyCommand(source, at, target);
      if (this.cache.isOverfull) this.#collapse(target);
      record = source.recordAfter[at];
    }
    this.#copyQuads(source, record, to, target);
  }

  #copyQuads(source: DrawList, from: number, to: number, target: Target): void {
    const { list, matrix } = target;
    list.reserve(to - from);
    if (target.isVerbatim) {
      const start = from * QUAD_WORDS;
      const end = to * QUAD_WORDS;
      const into = list.count * QUAD_WORDS;
      // A view costs an allocation, which only a long span is worth.
      if (to - from > LONG_SPAN) list.words.set(source.words.subarray(start, end), into);
      else for (let at = start; at < end; at++) list.words[into + at - start] = source.words[at];
      list.count += to - from;
      return;
    }
    for (let record = from; record < to; record++) {
      const index = source.words[record * QUAD_WORDS + TEXTURE_WORD];
      const color = source.words[record * QUAD_WORDS + COLOR_WORD];
      this.#readMatrix(source, record, target);
      list.floats.set(matrix, list.count * QUAD_WORDS);
      list.blend = source.blends[index];
      if (list.surface.pixelSnap) list.snap();
      list.commit(list.indexOf(source.textures[index]), color & WHITE, color >>> 24);
    }
  }

  #readMatrix({ floats }: DrawList, record: number, { matrix, outer, isVerbatim }: Target): void {
    for (let part = 0; part < 6; part++) matrix[part] = floats[record * QUAD_WORDS + part];
    if (!isVerbatim) mat2d.multiply(matrix, outer, matrix);
  }

  #copyCommand(source: DrawList, at: number, target: Target): void {
    const command = source.commands[at];
    const record = source.recordOf[at];
    this.#readMatrix(source, record, target);
    target.list.blend = source.words[record * QUAD_WORDS + TEXTURE_WORD];
    if (command.kind !== 'group') this.#addFigure(source, record, command, target);
    else if (target.depth === DEEPEST_GROUP)
      this.#warn(`effects that lie over ${DEEPEST_GROUP} deep in others are not drawn`);
    else if (command.mask) this.#addMask(source, at, command, target);
    else {
      if (command.shadow) this.#addShadow(source, at, command.shadow, target);
      this.#addLayer(source, at, command, target);
    }
  }

  #addFigure(source: DrawList, record: number, figure: Figure, target: Target): void {
    const planner = this.#planner;
    const { surface } = target.list;
    planner.margin = figure.kind === 'path' ? 1 : 2;
    if (!planner.plan(figure.bounds, NO_FILTERS, target.matrix, surface)) return;
    let raster = this.cache.find(figure, planner);
    if (!raster) {
      raster = this.#createRaster(figure, false);
      if (!raster) return;
      raster.context.setTransform(raster.scaleX, 0, 0, raster.scaleY, -raster.left, -raster.top);
      drawFigure(raster.context, figure, surface.pixelArt);
    }
    // Text is only sharp on whole pixels. A shape is left to glide.
    this.#addRaster(source, record, raster, target, planner.isExact && figure.kind === 'text');
  }

  #addMask(source: DrawList, at: number, mask: Group, target: Target): void {
    if (target.depth === 0) return;
    const { count } = target.list;
    target.list.blend = mask.mask === 'keep' ? KEEP : ERASE;
    this.#addLayer(source, at, mask, target);
    if (mask.mask === 'keep' && target.list.count === count) target.list.count = 0;
  }

  #addShadow(source: DrawList, at: number, shadow: GroupShadow, target: Target): void {
    const { matrix, outer } = target;
    const scale = meanScaleOf(source.floats, source.recordOf[at] * QUAD_WORDS);
    matrix[4] += (outer[0] * shadow.offsetX + outer[2] * shadow.offsetY) * scale;
    matrix[5] += (outer[1] * shadow.offsetX + outer[3] * shadow.offsetY) * scale;
    this.#addLayer(source, at, shadow, target);
    this.#readMatrix(source, source.recordOf[at], target);
  }

  /** Draws a group's content through the filters of `look`, unless that has been done already. */
  #addLayer(source: DrawList, at: number, look: Group | GroupShadow, target: Target): void {
    const { filters } = look;
    const content = this.#bounds.of(source, at);
    this.#planner.margin = 2;
    if (content.isEmpty || !this.#planner.plan(content, filters, target.matrix, target.list.surface)) return;
    const { isExact } = this.#planner;
    const raster = this.cache.find(look, this.#planner) ?? this.#createRaster(look, isExact ? undefined : false);
    if (!raster) return;
    // Taken off meanwhile, so that a filter which throws does not leave a half-drawn raster looking current.
    const recording = raster.recording ?? new GroupRecording();
    raster.recording = undefined;
    if (recording.update(source, at)) {
      const { width, height, scaleX, scaleY, left, top } = raster;
      const inner = this.#open(target.depth + 1, {
        ...source.surface,
        width,
        height,
        scaleX,
        scaleY,
        background: TRANSPARENT,
      });
      mat2d.set(inner.outer, scaleX, 0, 0, scaleY, -left, -top);
      this.#copySpan(source, source.recordOf[at] + 1, source.recordAfter[at], at + 1, inner);
      this.#painter.paint(raster.context, inner.list);
      // Emptied, or it would keep its rasters alive after the cache had dropped them.
      this.#open(inner.depth, inner.list.surface).list.trim();
      if (filters.length > 0 && !this.#filter(raster, filters) && 'offsetX' in look) raster.context.reset();
      raster.texture.source.revision = (raster.texture.source.revision ?? 0) + 1;
    }
    raster.recording = recording;
    this.#addRaster(source, source.recordOf[at], raster, target, isExact);
  }

  /** Returns false if the pixels may not be read. */
  #filter({ context, width, height, left, top, scaleX, scaleY }: Raster, filters: readonly Filter[]): boolean {
    let pixels: ImageData;
    try {
      pixels = context.getImageData(0, 0, width, height);
    } catch {
      this.#warn(
        'filters and shadows cannot read an image from another origin that sends no CORS headers, so it is drawn without them',
      );
      return false;
    }
    for (const filter of filters) filter.apply(pixels, { x: left / scaleX, y: top / scaleY, scaleX, scaleY });
    context.putImageData(pixels, 0, 0);
    return true;
  }

  #createRaster(key: object, pixelArt: boolean | undefined): Raster | undefined {
    const raster = this.cache.add(key, this.#planner.copy(), pixelArt);
    if (!raster) this.#warn('shapes, text and effects cannot be drawn, because this browser gives no 2D canvas');
    return raster;
  }

  #addRaster(source: DrawList, record: number, raster: Raster, { list, matrix }: Target, snap: boolean): void {
    const color = source.words[record * QUAD_WORDS + COLOR_WORD];
    list.reserve(1);
    for (let axis = 0, at = list.count * QUAD_WORDS; axis < 2; axis++, at++) {
      const across = matrix[axis] / raster.scaleX;
      const down = matrix[axis + 2] / raster.scaleY;
      list.floats[at] = across * raster.width;
      list.floats[at + 2] = down * raster.height;
      list.floats[at + 4] = across * raster.left + down * raster.top + matrix[axis + 4];
    }
    if (snap || list.surface.pixelSnap) list.snap();
    list.commit(list.indexOf(raster.texture), color & WHITE, color >>> 24);
  }

  /** Draws what the list holds so far into one image, which frees all the rasters that it used. */
  #collapse(target: Target): void {
    const { list } = target;
    const { width, height, surface } = list;
    const texture = new Texture('part of a frame', { image: this.toCanvas(list) ?? null, width, height });
    this.#warn(
      'the shapes, texts and effects in view are too many or too large to keep, so they are drawn again in every frame',
    );
    if (target.depth === 0) this.#passing.push(texture);
    else texture.source.released = true;
    list.begin(surface.background >>> 24 === 0 ? surface : { ...surface, background: TRANSPARENT });
    list.reserve(1);
    list.floats.set([width, 0, 0, height, 0, 0]);
    list.commit(list.indexOf(texture), WHITE, 255);
    target.isVerbatim = false;
    this.cache.beginFrame(this.#surfaceArea);
  }
}
