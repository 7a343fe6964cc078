import { mat2d } from 'gl-matrix';
import { DrawList } from '../../engine/drawing/draw-list.js';
import type { Group, GroupShadow } from '../../engine/drawing/group.js';
import { QUAD_WORDS } from '../../engine/drawing/quad-list.js';
import type { RenderTarget, RenderTargets } from '../../engine/drawing/render-targets.js';
import { filterPaddingOf } from '../../engine/filters/filter.js';
import { Box, type Rectangle } from '../../engine/geometry/box.js';
import { TRANSPARENT } from '../../engine/maths/stored-color.js';
import { runFilters } from '../targets/run-filters.js';
import { extendEdges, texelsInside } from './extend-edges.js';
import type { FlatList } from './flat-list.js';
import { GroupBounds } from './group-bounds.js';
import { GroupChangeDetector } from './group-change-detector.js';
import { hasPlan, type Raster, type RasterCache } from './raster-cache.js';
import { type RasterPlan, RasterPlanner } from './raster-planner.js';

/** What the rasteriser needs from the flattener. */
export interface GroupHost {
  readonly cache: RasterCache;
  /** The fastest kind of render target that the current list's renderer can draw. */
  readonly targets: RenderTargets;
  readonly canvasTargets: RenderTargets;
  warn(message: string): void;
  beginList(depth: number, surface: DrawList['surface']): FlatList;
  /** Draws a flat list into a target, with mipmaps. */
  drawInto(owner: RenderTargets, target: RenderTarget, list: DrawList): void;
  /** Flattens the content of a group into a list. */
  copyContent(source: DrawList, group: number, into: FlatList): void;
}

type Effect = Group | GroupShadow;

/** Draws groups and their shadows into render targets, filters them, and caches the results. */
export class GroupRasterizer {
  /** The milliseconds spent in drawing and filtering since this was last reset. */
  time = 0;
  /** Tells apart the lists of one frame, which has one for each render texture as well as its own. */
  listNumber = 0;
  readonly #host: GroupHost;
  readonly #planner = new RasterPlanner();
  readonly #bounds = new GroupBounds();
  readonly #padded = new Box();
  readonly #viewport = new Box();

  constructor(host: GroupHost) {
    this.#host = host;
  }

  /** Adds a quad that shows a group's content through the filters of `effect`. The group must be the current record. */
  add(source: DrawList, command: number, effect: Effect, into: FlatList): void {
    const { filters } = effect;
    const planner = this.#planner;
    const { view } = source.commands[command] as Group;
    const content = view ? this.#viewportOf(source, command) : this.#bounds.measure(source, command);
    if (content.isEmpty) return;
    const padded = this.#padded.clear().add(content).pad(filterPaddingOf(filters, 0), filterPaddingOf(filters, 1));
    // A view is clipped to its viewport, so it needs no transparent border.
    planner.margin = view ? 0 : 2;
    if (!into.canShow(padded, 4) || !planner.plan(content, filters, into.matrix, into.list.surface)) return;
    const { isExact } = planner;
    const raster = this.#findOrDraw(source, command, effect, content, into.depth + 1);
    if (!raster) return;
    raster.usedByCommand = command;
    raster.usedInList = this.listNumber;
    into.addRaster(raster, isExact);
  }

  /** A view's local pixels are game pixels, measured from the corner of its viewport. */
  #viewportOf({ floats, recordOf, surface }: DrawList, command: number): Box {
    const at = recordOf[command] * QUAD_WORDS;
    const box = this.#viewport.clear();
    box.addPoint(0, 0);
    box.addPoint(floats[at] / surface.scaleX, floats[at + 3] / surface.scaleY);
    return box;
  }

  #findOrDraw(source: DrawList, command: number, effect: Effect, content: Box, depth: number): Raster | undefined {
    const { cache, targets, canvasTargets } = this.#host;
    const variants = cache.variantsOf(effect.cacheKey);
    let idle: Raster | undefined;
    for (let index = 0; index < variants.length; index++) {
      const raster = variants[index];
      if (raster.targets !== targets && raster.targets !== canvasTargets) continue;
      const fits = hasPlan(raster, this.#planner);
      // Through two cameras, one group can have two different contents in a frame, which cannot share a raster.
      if (cache.isInUse(raster)) {
        if (fits && raster.usedByCommand === command && raster.usedInList === this.listNumber) return raster;
      } else if (fits || !idle || (!hasPlan(idle, this.#planner) && raster.usedInFrame > idle.usedInFrame))
        idle = raster;
    }
    const isOutdated = idle?.changeDetector?.update(effect, source, command) === true;
    if (idle && !isOutdated && hasPlan(idle, this.#planner)) return cache.use(idle);
    // A raster whose content has changed is of no more use, whatever its scale, so the new raster takes its place.
    const outdated = isOutdated ? idle : undefined;
    if (outdated) cache.remove(outdated);
    const changeDetector = outdated?.changeDetector ?? new GroupChangeDetector();
    if (!outdated) changeDetector.update(effect, source, command);
    const bounds = (source.commands[command] as Group).view?.bounds ?? content.toRectangle();
    return this.#draw(source, command, effect, bounds, depth, changeDetector, outdated);
  }

  #draw(
    source: DrawList,
    command: number,
    effect: Effect,
    bounds: Rectangle,
    depth: number,
    changeDetector: GroupChangeDetector,
    outdated: Raster | undefined,
  ): Raster | undefined {
    const host = this.#host;
    // Nested groups use the planner too, so its fields are copied.
    const { scaleX, scaleY, left, top, width, height, isExact } = this.#planner;
    const plan = { scaleX, scaleY, left, top, width, height };
    const pixelArt = isExact ? undefined : false;
    // This target is released unless it ends up in the cache, also if a filter throws.
    let target: RenderTarget | undefined = outdated?.target;
    let owner = outdated?.targets ?? host.targets;
    try {
      const { list, marks } = this.#flattenContent(source, command, effect, plan, depth);
      const start = performance.now();
      const wanted = host.targets.accepts(list) ? host.targets : host.canvasTargets;
      const fits = target?.width === width && target.height === height && target.texture.source.pixelArt === pixelArt;
      if (!fits || owner !== wanted) {
        if (target) owner.release(target);
        owner = wanted;
        target = owner.acquire(width, height, pixelArt);
        if (!target) owner = host.canvasTargets;
        target ??= owner.acquire(width, height, pixelArt);
      }
      if (!target) return void host.warn('effects cannot be drawn, because this browser cannot create a 2D canvas');
      const isPadded = filterPaddingOf(effect.filters, 0) + filterPaddingOf(effect.filters, 1) > 0;
      const viewport = isPadded && 'view' in effect && effect.view?.extendsEdges && texelsInside(bounds, plan);
      if (viewport) this.#drawExtended(owner, target, list, viewport);
      else host.drawInto(owner, target, list);
      const input = {
        x: left / scaleX,
        y: top / scaleY,
        scaleX,
        scaleY,
        bounds,
        content: list,
        marks,
        draw: (layer: DrawList, into?: RenderTarget) => this.#drawLayer(layer, into, owner),
        warn: host.warn,
      };
      if (!runFilters(owner, target, effect.filters, input)) {
        host.warn(
          'filters and shadows cannot read an image from another origin that sends no CORS headers, so the image is drawn without them',
        );
        if ('offsetX' in effect) owner.draw(target, host.beginList(depth, list.surface).list);
      }
      // Empty the inner list, or it would keep its rasters alive after the cache has evicted them.
      host.beginList(depth, list.surface).list.trim();
      this.time += performance.now() - start;
      const raster = host.cache.add(effect.cacheKey, plan, target, owner, changeDetector);
      target = undefined;
      return raster;
    } finally {
      if (target) owner.release(target);
    }
  }

  /** Draws a view, with the edges of its viewport repeated over the padding, so that a blur leaves no rim. */
  #drawExtended(owner: RenderTargets, target: RenderTarget, list: DrawList, viewport: Rectangle): void {
    const content = owner.acquire(target.width, target.height, true);
    this.#host.drawInto(owner, content ?? target, list);
    if (!content) return;
    owner.draw(target, extendEdges(new DrawList({ ...list.surface, background: TRANSPARENT }), content, viewport));
    owner.release(content);
  }

  #drawLayer(list: DrawList, into: RenderTarget | undefined, owner: RenderTargets): RenderTarget | undefined {
    const { canvasTargets } = this.#host;
    const target = into ?? canvasTargets.acquire(list.width, list.height);
    if (target) this.#host.drawInto(into ? owner : canvasTargets, target, list);
    return target;
  }

  #flattenContent(source: DrawList, command: number, effect: Effect, plan: RasterPlan, depth: number): FlatList {
    const { scaleX, scaleY, left, top, width, height } = plan;
    const { surface, floats, recordOf } = source;
    const { view } = source.commands[command] as Group;
    const background = view && 'view' in effect ? view.background : TRANSPARENT;
    const inner = this.#host.beginList(depth, { ...surface, width, height, scaleX, scaleY, background });
    if (view) {
      const at = recordOf[command] * QUAD_WORDS;
      const [perPixelX, perPixelY] = [scaleX / surface.scaleX, scaleY / surface.scaleY];
      const [x, y] = [-left - floats[at + 4] * perPixelX, -top - floats[at + 5] * perPixelY];
      mat2d.set(inner.parentMatrix, perPixelX, 0, 0, perPixelY, x, y);
    } else mat2d.set(inner.parentMatrix, scaleX, 0, 0, scaleY, -left, -top);
    inner.findMarks(effect.filters[0]?.marks, recordOf[command]);
    this.#host.copyContent(source, command, inner);
    return inner;
  }
}
