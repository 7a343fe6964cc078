import { NORMAL } from '../../engine/drawing/blend.js';
import { DrawList } from '../../engine/drawing/draw-list.js';
import { QUAD_WORDS } from '../../engine/drawing/quad-list.js';
import { CHECKPOINT_BYTES, MAX_HISTORY_BYTES, Picture } from '../../engine/drawing/render-textures/picture.js';
import { RenderSource } from '../../engine/drawing/render-textures/render-source.js';
import { colorMatrixFilter } from '../../engine/filters/color-matrix.js';
import { TRANSPARENT } from '../../engine/maths/stored-color.js';
import type { PictureResolver } from './picture-resolver.js';
import type { TextureRegistry } from './texture-registry.js';

/** More than a picture's real size, so that a history has at most about a thousand passes to draw again. */
const PICTURE_BYTES = 8192;
/** An estimate for the path, text or group that a command keeps alive. */
const COMMAND_BYTES = 1024;
const TEXTURE_ENTRY_BYTES = 32;
/** A copy of a mesh has three vertices for each triangle at most, and a share of the mesh's own overhead. */
const TRIANGLE_BYTES = 128;
/** A picture is closed at this size, so that it can be baked within a step. */
const MAX_OPEN_BYTES = 1 << 17;
/** A step bakes about this much, to spread the work. */
const BAKED_SLICE_BYTES = CHECKPOINT_BYTES / 8;

const bytesOf = ({ count, commandCount, textureCount, triangles }: DrawList): number =>
  // A list's buffer grows by doubling.
  2 * count * QUAD_WORDS * 4 +
  commandCount * COMMAND_BYTES +
  textureCount * TEXTURE_ENTRY_BYTES +
  triangles * TRIANGLE_BYTES;

/** Appends to the histories of render textures, and keeps each history within `MAX_HISTORY_BYTES`. */
export class HistoryWriter {
  readonly #registry: TextureRegistry;
  readonly #resolver: PictureResolver;
  /** For each texture: the `totalBytes` that each other texture had when it was last drawn into this one. */
  readonly #countedBytes = new WeakMap<RenderSource, WeakMap<RenderSource, number>>();

  constructor(registry: TextureRegistry, resolver: PictureResolver) {
    this.#registry = registry;
    this.#resolver = resolver;
  }

  /** Appends the records that `paint` adds. If it throws, the texture stays as it was. */
  draw(source: RenderSource, blend: number, paint: (list: DrawList) => void): void {
    const latest = this.#registry.pictureOf(source);
    const picture = latest.isOpen ? latest : this.#follow(latest);
    picture.list ??= new DrawList({ ...source.surface, background: TRANSPARENT });
    const { list } = picture;
    const { count, commandCount, textureCount, triangles } = list;
    const [clipCount, bytesBefore] = [list.clips.count, bytesOf(list)];
    picture.isOpen = false;
    try {
      list.blend = blend;
      paint(list);
      picture.setInputs(this.#resolver.resolveKept(source, list, count, textureCount));
    } catch (error) {
      Object.assign(list, { count, commandCount, textureCount, triangles });
      list.clips.count = clipCount;
      throw error;
    } finally {
      list.blend = NORMAL;
    }
    if (list.count === 0) return;
    picture.order = this.#registry.nextOrder();
    picture.totalBytes += bytesOf(list) - bytesBefore + this.#countRetained(source, list, textureCount, picture.inputs);
    // One list can show only one picture of each other texture.
    picture.isOpen = picture.inputs.length === 0 && bytesOf(list) < MAX_OPEN_BYTES;
    this.#commit(picture);
  }

  fade(source: RenderSource, amount: number): void {
    const picture = this.#follow(this.#registry.pictureOf(source));
    // The offset makes the opacity round down. Rounding to the nearest level would leave faint pixels for ever.
    picture.fade = colorMatrixFilter([1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1 - amount, -0.6]);
    this.#commit(picture);
  }

  /** Bakes the textures that will outlive the top scene and that it has drawn into, since its assets may be unloaded. */
  bakeSurvivors(): void {
    const { world, entries, host } = this.#registry;
    const { depth } = world.scenes;
    for (const { entity, picture } of entries.values())
      if (picture && picture.sceneDepth >= depth && world.entities.sceneDepth[entity] < depth) host?.bake(picture);
  }

  #follow(previous: Picture): Picture {
    const picture = new Picture(previous.source, this.#registry.nextOrder(), previous);
    previous.isOpen = false;
    picture.totalBytes += PICTURE_BYTES;
    return picture;
  }

  #commit(picture: Picture): void {
    const { world, host } = this.#registry;
    picture.sceneDepth = Math.max(picture.sceneDepth, world.scenes.depth);
    this.#registry.setPicture(picture);
    if (!host) {
      picture.previous = picture.list = undefined;
      picture.inputs = [];
      picture.isOpen = false;
    }
    if (!host || picture.historyBytes <= MAX_HISTORY_BYTES) return;
    const mustBake = picture.totalBytes - MAX_HISTORY_BYTES + BAKED_SLICE_BYTES;
    let oldest = picture;
    while (oldest.previous && oldest.previous.totalBytes >= mustBake) oldest = oldest.previous;
    picture.bakedBytes = oldest.totalBytes;
    if (oldest.previous) host.bake(oldest);
  }

  /** The bytes of other textures' pictures, and of copies of live images, that the end of a list keeps alive. */
  #countRetained(source: RenderSource, list: DrawList, firstTexture: number, inputs: readonly Picture[]): number {
    let bytes = 0;
    for (let index = firstTexture; index < list.textureCount; index++) {
      const image = list.textures[index].source;
      if (image.released && !(image instanceof RenderSource)) bytes += 4 * image.width * image.height;
    }
    for (const input of inputs) {
      const counted = this.#countedBytes.get(source) ?? new WeakMap<RenderSource, number>();
      const growth = Math.abs(input.totalBytes - (counted.get(input.source) ?? 0));
      this.#countedBytes.set(source, counted.set(input.source, input.totalBytes));
      bytes += Math.min(growth, CHECKPOINT_BYTES) + (input.list && !input.previous ? bytesOf(input.list) : 0);
    }
    return bytes;
  }
}
