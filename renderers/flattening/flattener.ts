import { ERASE, KEEP } from '../../engine/drawing/blend.js';
import { commandFrom } from '../../engine/drawing/draw-commands.js';
import { type DrawList, revisionOf, type VectorGraphic } from '../../engine/drawing/draw-list.js';
import type { Group, GroupShadow } from '../../engine/drawing/group.js';
import { QUAD_WORDS, type Surface, TEXTURE_WORD } from '../../engine/drawing/quad-list.js';
import type { RenderTarget, RenderTargets } from '../../engine/drawing/render-targets.js';
import type { Filter } from '../../engine/filters/filter.js';
import type { Affine } from '../../engine/geometry/affine.js';
import type { Compositor } from '../canvas2d/compositor.js';
import type { ListPainter } from '../canvas2d/list-painter.js';
import type { RenderServices } from '../render-services.js';
import { CanvasTargets, contextOf } from '../targets/canvas-targets.js';
import type { GlyphLayout } from '../text/glyphs/glyph-layout.js';
import { drawVectorGraphic } from './draw-vector-graphic.js';
import { FlatList } from './flat-list.js';
import { MAX_GROUP_DEPTH, meanScaleOf } from './group-bounds.js';
import { type GroupHost, GroupRasterizer } from './group-rasterizer.js';
import { RasterCache } from './raster-cache.js';
import { RasterPlanner } from './raster-planner.js';
import { blendsNormally, RectangularMask } from './rectangular-mask.js';

const NO_FILTERS: readonly Filter[] = [];
/** Antialiasing and font hinting can draw this many pixels outside a graphic's bounds. */
const CULLING_MARGIN = 3;

/**
 * Converts a list with paths, text and groups to a list of only quads. Each path or text is rasterised on a canvas, and
 * each group in a render target of the fastest kind that the renderer can draw. The results are cached.
 */
export class Flattener implements GroupHost {
  readonly cache = new RasterCache();
  readonly canvasTargets: CanvasTargets;
  readonly warn: (message: string) => void;
  targets: RenderTargets;
  readonly #painter: ListPainter;
  readonly #services: RenderServices;
  readonly #planner = new RasterPlanner();
  readonly #groups = new GroupRasterizer(this);
  readonly #mask = new RectangularMask();
  readonly #lists: FlatList[] = [];
  /** For each list, the target that `#collapse` has drawn it into, with that target's owner. */
  readonly #collapsed = new Map<FlatList, readonly [RenderTarget, RenderTargets]>();
  #compositor: Compositor | undefined;
  #compositorTargets: RenderTargets | undefined;
  #rendererTargets: RenderTargets | undefined;
  /** The number of groups around the current command. */
  #nesting = 0;
  #surfaceArea = 0;
  #frame = 0;
  /**
   * A custom renderer gets each text and each masked entity as one untinted image. So it does not have to support tints,
   * atlases, or any clip but a camera's.
   */
  #isForCustomRenderer = false;

  constructor(painter: ListPainter, warn: (message: string) => void, services: RenderServices = {}) {
    this.#painter = painter;
    this.#services = services;
    this.warn = warn;
    this.targets = this.canvasTargets = new CanvasTargets(painter);
  }

  /** The milliseconds that the current frame has spent in drawing and filtering groups. */
  get effectsTime(): number {
    return this.#groups.time;
  }

  beginFrame({ width, height }: DrawList): void {
    this.#surfaceArea = width * height;
    this.#frame++;
    this.#groups.time = 0;
    this.cache.beginFrame(this.#surfaceArea);
    for (const [target, owner] of this.#collapsed.values()) owner.release(target);
    this.#collapsed.clear();
  }

  /**
   * The result is valid until the next call. `rendererTargets` are the render targets of the renderer that will draw
   * it. Without them, the result can be drawn by the list painter.
   */
  flatten(source: DrawList, rendererTargets?: RenderTargets): DrawList {
    this.drawTextures(source, rendererTargets);
    return this.flattenResolved(source);
  }

  /** Chooses the render targets as `flatten` does, and draws the render textures that a list shows. */
  drawTextures(source: DrawList, rendererTargets?: RenderTargets): undefined {
    this.#chooseTargets(rendererTargets);
    if (!this.#services.drawRenderTextures) return;
    const start = performance.now();
    this.#services.drawRenderTextures(this, source);
    this.#groups.time = performance.now() - start;
    this.#groups.listNumber++;
  }

  /** Flattens a list whose render textures have been drawn, with the current render targets. */
  flattenResolved(source: DrawList): DrawList {
    if (source.commandCount === 0) return source;
    this.#groups.listNumber++;
    this.#isForCustomRenderer = false;
    const into = this.beginList(0, source.surface).copyTexturesFrom(source);
    this.#nesting = 0;
    for (let index = 0; index < source.clips.count; index++) {
      const { from, to, left, top, right, bottom } = source.clips.at(index);
      into.list.clip(left, top, right, bottom);
      this.#copySpan(source, from, Math.min(to, source.count), commandFrom(source, from), into);
    }
    into.list.trim();
    return into.list;
  }

  /** Flattens a single command onto canvases. `parentMatrix` is the combined matrix of the groups around the command. */
  flattenOne(source: DrawList, command: number, parentMatrix: Affine): DrawList {
    if (this.cache.isOverBudget) this.cache.beginFrame(this.#surfaceArea);
    this.targets = this.canvasTargets;
    this.#isForCustomRenderer = true;
    const into = this.beginList(0, source.surface);
    this.#nesting = 0;
    into.parentMatrix.set(parentMatrix);
    this.#copyCommand(source, command, into);
    return into.list;
  }

  beginList(depth: number, surface: Surface): FlatList {
    this.#lists[depth] ??= new FlatList(depth, surface);
    return this.#lists[depth].begin(surface);
  }

  drawInto(owner: RenderTargets, target: RenderTarget, list: DrawList, isOver?: boolean): void {
    this.#painter.mipmaps.apply(list, () => owner.draw(target, list, isOver));
  }

  copyContent(source: DrawList, group: number, into: FlatList): void {
    if (this.#mask.find(source, group, into.parentMatrix)) this.#copyClipped(source, group, into.parentMatrix, into);
    else this.#copyGroupUpTo(source, group, source.recordAfter[group], into);
  }

  /** A new renderer, a restored context and a faster kernel each bring new targets, and the old ones are dropped. */
  #chooseTargets(rendererTargets: RenderTargets | undefined): void {
    const { compositor } = this.#painter;
    if (compositor !== this.#compositor) {
      this.cache.evictOwnedBy(this.#compositorTargets);
      this.#compositorTargets = undefined;
      this.#compositor = compositor;
    }
    if (rendererTargets && rendererTargets !== this.#rendererTargets) {
      this.cache.evictOwnedBy(this.#rendererTargets);
      this.#rendererTargets = rendererTargets;
    }
    if (compositor && !rendererTargets) this.#compositorTargets ??= this.#services.openCompositorTargets?.(compositor);
    this.targets = rendererTargets ?? this.#compositorTargets ?? this.canvasTargets;
  }

  #copyGroupUpTo(source: DrawList, group: number, end: number, into: FlatList): void {
    this.#nesting++;
    this.#copySpan(source, source.recordOf[group] + 1, end, group + 1, into);
    this.#nesting--;
  }

  /** Copies a group's content under the clip that `#mask` has just found. */
  #copyClipped(source: DrawList, group: number, matrix: Affine, into: FlatList): void {
    into.enterClip(this.#mask.box, matrix);
    if (into.list.clipWidth > 0 && into.list.clipHeight > 0)
      this.#copyGroupUpTo(source, group, this.#mask.firstRecord, into);
    into.leaveClip();
  }

  #copySpan(source: DrawList, from: number, to: number, firstCommand: number, into: FlatList): void {
    let record = from;
    for (
      let commandIndex = firstCommand;
      commandIndex < source.commandCount && source.recordOf[commandIndex] < to;
      commandIndex = source.commandAfter[commandIndex]
    ) {
      if (record < source.recordOf[commandIndex]) into.copyQuads(source, record, source.recordOf[commandIndex]);
      this.#copyCommand(source, commandIndex, into);
      if (this.cache.isOverBudget) this.#collapse(into);
      record = source.recordAfter[commandIndex];
    }
    into.copyQuads(source, record, to);
  }

  #copyCommand(source: DrawList, commandIndex: number, into: FlatList): void {
    const command = source.commands[commandIndex];
    this.#read(source, commandIndex, into);
    if (command.kind !== 'group') this.#addVectorGraphic(command, into);
    else if (this.#nesting === MAX_GROUP_DEPTH)
      this.warn(`effects that are nested more than ${MAX_GROUP_DEPTH} deep are not drawn`);
    else if (command.mask) this.#addMask(source, commandIndex, command, into);
    else if (
      command.isOnlyMasked &&
      (!this.#isForCustomRenderer || into.depth > 0) &&
      into.isPlain &&
      !into.list.fill &&
      this.#mask.find(source, commandIndex, into.matrix) &&
      blendsNormally(source, commandIndex)
    )
      this.#copyClipped(source, commandIndex, into.matrix, into);
    else {
      if (command.shadow) this.#addShadow(source, commandIndex, command.shadow, into);
      this.#groups.add(source, commandIndex, command, into);
    }
  }

  /** Makes a command the current record of a list. */
  #read(source: DrawList, commandIndex: number, into: FlatList): void {
    const command = source.commands[commandIndex];
    const at = source.recordOf[commandIndex] * QUAD_WORDS;
    into.read(source, source.recordOf[commandIndex]);
    into.list.blend = source.words[at + TEXTURE_WORD];
    into.list.fill = source.commandFills[commandIndex];
    if (command.kind !== 'group' || !command.view) return;
    // A view's record maps the unit square, but its local pixels are game pixels.
    into.matrix[0] *= source.surface.scaleX / source.floats[at];
    into.matrix[3] *= source.surface.scaleY / source.floats[at + 3];
  }

  #addVectorGraphic(graphic: VectorGraphic, into: FlatList): void {
    const planner = this.#planner;
    const { surface } = into.list;
    planner.margin = graphic.kind === 'path' ? 1 : 2;
    if (!into.canShow(graphic.bounds, CULLING_MARGIN)) return;
    if (!planner.plan(graphic.bounds, NO_FILTERS, into.matrix, surface)) return;
    if (!this.#isForCustomRenderer && (graphic as Partial<GlyphLayout>).addGlyphs?.(into, planner, this.#frame)) return;
    let raster = this.cache.find(graphic, planner);
    const target = raster?.target ?? this.canvasTargets.acquire(planner.width, planner.height, false);
    if (!target) {
      this.warn('shapes and text cannot be drawn, because this browser cannot create a 2D canvas');
      return;
    }
    raster ??= this.cache.add(graphic, planner, target, this.canvasTargets);
    const { source } = target.texture;
    if (source.revision !== revisionOf(graphic)) {
      const { width, height, scaleX, scaleY, left, top } = raster;
      const context = contextOf(target);
      context.resetTransform();
      if (source.revision !== undefined) context.clearRect(0, 0, width, height);
      context.setTransform(scaleX, 0, 0, scaleY, -left, -top);
      drawVectorGraphic(context, graphic, surface.pixelArt, this.#painter.mipmaps);
      source.revision = revisionOf(graphic);
    }
    // Text is sharp only on whole pixels, so it is snapped. A shape is not snapped, so that it moves smoothly.
    into.addRaster(raster, planner.isExact && graphic.kind === 'text');
  }

  #addMask(source: DrawList, commandIndex: number, mask: Group, into: FlatList): void {
    if (into.depth === 0) return;
    const { list } = into;
    const { count } = list;
    const collapsed = this.#collapsed.get(into);
    list.blend = mask.mask === 'keep' ? KEEP : ERASE;
    this.#groups.add(source, commandIndex, mask, into);
    // A list that was collapsed in the meantime has started again with one quad.
    const countBefore = collapsed === this.#collapsed.get(into) ? count : 1;
    if (mask.mask === 'keep' && list.count === countBefore) into.empty();
  }

  #addShadow(source: DrawList, commandIndex: number, shadow: GroupShadow, into: FlatList): void {
    const { matrix, parentMatrix } = into;
    const scale = (source.commands[commandIndex] as Group).view
      ? source.surface.scaleX
      : meanScaleOf(source.floats, source.recordOf[commandIndex] * QUAD_WORDS);
    matrix[4] += (parentMatrix[0] * shadow.offsetX + parentMatrix[2] * shadow.offsetY) * scale;
    matrix[5] += (parentMatrix[1] * shadow.offsetX + parentMatrix[3] * shadow.offsetY) * scale;
    this.#groups.add(source, commandIndex, shadow, into);
    this.#read(source, commandIndex, into);
  }

  /**
   * Draws what the open lists hold so far into one image each, so that the cache can evict all the rasters that they
   * used. `innermost` is the list that is being filled.
   */
  #collapse(innermost: FlatList): void {
    this.warn(
      'the shapes, texts and effects in view are too many or too large to cache, so they are redrawn in every frame',
    );
    for (const flat of this.#lists.slice(0, innermost.depth + 1)) {
      const { list } = flat;
      const previous = this.#collapsed.get(flat);
      if (list.count === 0 || (list.count === 1 && list.textures[0] === previous?.[0].texture)) continue;
      const fastest = this.targets.accepts(list) ? this.targets.acquire(list.width, list.height) : undefined;
      const owner = fastest ? this.targets : this.canvasTargets;
      const target = fastest ?? owner.acquire(list.width, list.height);
      if (!target) return;
      this.drawInto(owner, target, list);
      flat.replaceWith(target.texture);
      previous?.[1].release(previous[0]);
      this.#collapsed.set(flat, [target, owner]);
    }
    this.cache.beginFrame(this.#surfaceArea);
  }
}
