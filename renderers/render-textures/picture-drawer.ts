import { DrawList } from '../../engine/drawing/draw-list.js';
import type { RenderTargets } from '../../engine/drawing/render-targets.js';
import { CHECKPOINT_BYTES, type Picture } from '../../engine/drawing/render-textures/picture.js';
import { type Backing, RenderSource } from '../../engine/drawing/render-textures/render-source.js';
import type { Texture } from '../../engine/drawing/texture.js';
import type { Flattener } from '../flattening/flattener.js';
import { runFilters } from '../targets/run-filters.js';
import { createCopyList } from './create-copy-list.js';
import { makeCheckpoint } from './make-checkpoint.js';

/** A long history could fill the raster cache, so its rasters are marked as idle after this many lists with commands. */
const LISTS_PER_CACHE_FRAME = 16;

/** Whether a texture's image has gone since it was listed, or was never there, as for a video in Node. */
const lacksPixels = ({ source }: Texture): boolean =>
  !(source instanceof RenderSource) && (source.unloaded === true || source.image === null);

/** Brings the pixels of render textures up to date, in a flattener's current render targets. It is used once. */
export class PictureDrawer {
  readonly #flattener: Flattener;
  readonly #frame: DrawList;
  readonly #touched = new Set<RenderSource>();
  #listsWithCommands = 0;

  /** `frame` is the list that the flattener's current frame began with. */
  constructor(flattener: Flattener, frame: DrawList) {
    this.#flattener = flattener;
    this.#frame = frame;
  }

  /** Afterwards each picture's texture shows that picture. */
  draw(pictures: readonly Picture[]): void {
    // In the order in which they were made, no picture needs an earlier state of a texture that has already moved on.
    const pending = new Set<Picture>();
    for (const picture of pictures) this.#gather(picture, pending);
    for (const picture of [...pending].sort((one, other) => one.order - other.order)) this.#advanceTo(picture);
    this.#show(pictures);
    for (const source of this.#touched) {
      const picture = source.backing?.picture;
      // A freed texture is drawn only because the history of another one shows it.
      if (source.released) source.releaseBacking();
      else if (picture?.previous && picture.historyBytes >= CHECKPOINT_BYTES) makeCheckpoint(picture);
    }
  }

  #gather(latest: Picture, pending: Set<Picture>): void {
    const drawn = latest.source.drawn;
    let picture: Picture | undefined = latest;
    for (; picture && picture !== drawn && !pending.has(picture); picture = picture.previous) {
      pending.add(picture);
      for (const input of picture.inputs) this.#gather(input, pending);
    }
  }

  /** Drawing one picture can change the texture of another, if it shows an earlier state of it. So this repeats. */
  #show(pictures: readonly Picture[]): void {
    for (let round = 0, hasDrawn = true; hasDrawn && round <= pictures.length; round++) {
      hasDrawn = false;
      for (const picture of pictures) hasDrawn = this.#advanceTo(picture) || hasDrawn;
    }
    for (const picture of pictures) {
      const { source } = picture;
      if (source.backing && source.backing.preferred !== this.#flattener.targets) this.#move(source);
      source.select(picture);
    }
  }

  /** Draws what is missing since the texture's current picture, or else since the last checkpoint. */
  #advanceTo(latest: Picture): boolean {
    const { source } = latest;
    const { targets } = this.#flattener;
    if (targets.isLost) {
      // The frame will be dropped, but the rest of it still needs the texture to have an image.
      if (!source.backing) this.#replace(source, new DrawList(source.surface), targets);
      return false;
    }
    const drawn = source.drawn;
    const missing: Picture[] = [];
    for (let picture: Picture | undefined = latest; picture && picture !== drawn; picture = picture.previous)
      missing.push(picture);
    this.#touched.add(source);
    for (const picture of missing.reverse()) this.#drawOne(picture);
    return missing.length > 0;
  }

  #drawOne(picture: Picture): void {
    const { source, previous, fade } = picture;
    const flattener = this.#flattener;
    picture.isOpen = false;
    this.#show(picture.inputs);
    if (previous && source.backing?.preferred !== flattener.targets) this.#move(source);
    const list = picture.list && this.#flatten(picture.list);
    if (!previous && list) this.#replace(source, list, flattener.targets);
    else if (list && source.backing?.owner.accepts(list) === false) this.#move(source, flattener.canvasTargets);
    const { backing } = source;
    if (!backing) return;
    backing.picture = undefined;
    if (previous && list) flattener.drawInto(backing.owner, backing.target, list, true);
    if (fade) {
      const { width, height } = source.surface;
      const bounds = { x: 0, y: 0, width, height };
      const input = { x: 0, y: 0, scaleX: 1, scaleY: 1, bounds, content: this.#frame, warn: flattener.warn };
      if (!runFilters(backing.owner, backing.target, [fade], input))
        flattener.warn(
          'a render texture cannot fade, because it shows an image from another origin that sends no CORS headers',
        );
    }
    backing.picture = picture;
  }

  #flatten(list: DrawList): DrawList {
    const flattener = this.#flattener;
    for (let index = 0; index < list.textureCount; index++) {
      if (!lacksPixels(list.textures[index])) continue;
      flattener.warn(
        `a drawing is missing from a render texture, because "${list.textures[index].key}" has no pixels or has been unloaded`,
      );
      return new DrawList(list.surface);
    }
    if (list.commandCount > 0 && ++this.#listsWithCommands % LISTS_PER_CACHE_FRAME === 0)
      flattener.beginFrame(this.#frame);
    return flattener.flattenResolved(list);
  }

  /** Copies a texture's pixels to another kind of render target. */
  #move(source: RenderSource, targets = this.#flattener.targets): void {
    const old = source.backing;
    if (!old) return;
    source.backing = undefined;
    this.#replace(source, createCopyList(source.surface, old.target.texture), targets);
    const moved = source.backing as Backing | undefined;
    if (moved) moved.picture = old.picture;
    old.owner.release(old.target);
  }

  /** Replaces a texture's pixels with a flat list. It falls back to a canvas if `targets` cannot draw the list. */
  #replace(source: RenderSource, list: DrawList, targets: RenderTargets): void {
    const { canvasTargets, targets: preferred, warn } = this.#flattener;
    const { width, height } = source.surface;
    for (const owner of [targets, canvasTargets]) {
      if (!owner.accepts(list)) continue;
      if (source.backing?.owner !== owner) source.releaseBacking();
      const target = source.backing?.target ?? owner.acquire(width, height, source.pixelArt);
      if (!target) continue;
      source.backing = { target, owner, preferred, picture: undefined };
      this.#flattener.drawInto(owner, target, list);
      return;
    }
    warn(`a render texture cannot be drawn, because this browser cannot create a 2D canvas of ${width}x${height} px`);
  }
}

/** Draws the render textures that a list shows. */
export function drawRenderTextures(flattener: Flattener, list: DrawList): void {
  let pictures: Set<Picture> | undefined;
  for (let index = 0; index < list.textureCount; index++) {
    const { source } = list.textures[index];
    if (!(source instanceof RenderSource) || !source.selected) continue;
    pictures ??= new Set();
    pictures.add(source.selected);
  }
  if (pictures) new PictureDrawer(flattener, list).draw([...pictures]);
}
