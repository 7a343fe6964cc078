import { RenderToTexture } from '../../components/render-to-texture.js';
import { Transform } from '../../components/transform.js';
import { describe } from '../../engine/describe.js';
import { DrawList } from '../../engine/drawing/draw-list.js';
import { Picture } from '../../engine/drawing/render-textures/picture.js';
import { RenderSource } from '../../engine/drawing/render-textures/render-source.js';
import type { Texture } from '../../engine/drawing/texture.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { findShownSources } from './find-shown-sources.js';
import type { TextureRegistry } from './texture-registry.js';
import type { TextureStage } from './texture-stage.js';

const NO_PICTURES: readonly Picture[] = [];

/** The latest frame's picture of a texture that entities render to, and the list that the next frame will fill. */
interface LiveBuffers {
  picture: Picture | undefined;
  spare: DrawList;
}

/** A frozen copy has only the stored region of a frame, but a mesh needs to know which of its sides are trimmed. */
const withLayoutOf = ({ box, width, height, turned }: Texture, copy: Texture): Texture =>
  Object.assign(copy, { box, width, height, turned });

/** The last texture of `chain` shows the first, and each of the others shows the next. */
function createCycleError(registry: TextureRegistry, chain: readonly RenderSource[]): Error {
  const [first, ...others] = chain.map((source) => describe(registry.keyOf(source)));
  const route = others.length > 0 ? `, through ${others.join(' and ')}` : '';
  return new Error(
    `${first} is drawn into itself${route}. Keep what shows the texture out of it, with ScreenFixed or CameraLayers`,
  );
}

/**
 * Finds the picture of each render texture that a finished list shows. For a texture that entities render to, it builds
 * that picture. This cannot happen while the list is being built, because painters are not reentrant.
 */
export class PictureResolver {
  readonly #registry: TextureRegistry;
  readonly #stage: TextureStage;
  readonly #buffers = new WeakMap<RenderSource, LiveBuffers>();
  /** The pictures that the current call has found, so that each is built once. */
  readonly #resolved = new Map<RenderSource, Picture>();
  /** The textures whose lists are being resolved, from the outermost. */
  readonly #open: RenderSource[] = [];

  constructor(registry: TextureRegistry, stage: TextureStage) {
    this.#registry = registry;
    this.#stage = stage;
  }

  /** Resolves a list that is drawn at once. */
  resolveFrame(list: DrawList, progress: number): void {
    try {
      this.#resolveList(list, 0, 0, progress, false);
    } finally {
      this.#reset();
    }
  }

  /** Resolves the end of a list that is kept, and returns the pictures that it shows. They will not change. */
  resolveKept(target: RenderSource, list: DrawList, firstRecord: number, firstTexture: number): readonly Picture[] {
    this.#open.push(target);
    try {
      return this.#resolveList(list, firstRecord, firstTexture, 1, true);
    } finally {
      this.#reset();
    }
  }

  /** The entities that render to a texture, from back to front. */
  listRenderers(source: RenderSource): Entity[] {
    const { world } = this.#registry;
    const { texture } = world.columns(RenderToTexture);
    const { z } = world.columns(Transform);
    const { serial } = world.entities;
    const zOf = (entity: Entity): number => (world.has(entity, Transform) && z[entity]) || 0;
    return world
      .query(RenderToTexture)
      .filter((entity) => texture[entity]?.source === source)
      .sort((one, other) => zOf(one) - zOf(other) || serial[one] - serial[other]);
  }

  #reset(): void {
    this.#open.length = 0;
    if (this.#resolved.size > 0) this.#resolved.clear();
  }

  #resolveList(
    list: DrawList,
    firstRecord: number,
    firstTexture: number,
    progress: number,
    isKept: boolean,
  ): readonly Picture[] {
    const { host } = this.#registry;
    const { textures, revisions } = list;
    let shown: Set<RenderSource> | undefined;
    let inputs: Set<Picture> | undefined;
    for (let index = firstTexture; index < list.textureCount; index++) {
      const { source, mesh } = textures[index];
      if (source instanceof RenderSource) {
        shown ??= findShownSources(list, firstRecord);
        inputs ??= new Set();
        if (shown.has(source)) inputs.add(this.#pictureOf(source, textures[index].key, progress, isKept));
        else if (host && mesh) mesh.setTexture(host.blank);
        else if (host) textures[index] = host.blank;
        mesh?.setTexture(mesh.texture);
      } else if (!(isKept && source.refresh && host)) continue;
      else if (mesh?.texture) mesh.setTexture(withLayoutOf(mesh.texture, host.freeze(mesh.texture)));
      else textures[index] = host.freeze(textures[index]);
      revisions[index] = (mesh ?? textures[index].source).revision ?? 0;
    }
    return inputs ? [...inputs] : NO_PICTURES;
  }

  #pictureOf(source: RenderSource, key: string, progress: number, isKept: boolean): Picture {
    const registry = this.#registry;
    const open = this.#open;
    if (!registry.has(source))
      throw new Error(`${describe(key)} has been freed, or belongs to another game, but is still shown`);
    if (open.includes(source)) throw createCycleError(registry, open.slice(open.indexOf(source)));
    let picture = this.#resolved.get(source);
    if (!picture) {
      const renderers = this.listRenderers(source);
      open.push(source);
      picture = renderers.length > 0 ? this.#build(source, renderers, progress, isKept) : registry.pictureOf(source);
      // What was once drawn into a kept texture is still in it.
      const repeated = open.findIndex((outer) => picture?.ancestry.has(outer));
      if (repeated >= 0) throw createCycleError(registry, open.slice(repeated));
      open.pop();
      this.#resolved.set(source, picture);
    }
    source.select(picture);
    return picture;
  }

  #build(source: RenderSource, renderers: readonly Entity[], progress: number, isKept: boolean): Picture {
    const { world } = this.#registry;
    // Lists with one surface share their copies of meshes, so a kept list needs a surface of its own.
    const surface = isKept ? { ...source.surface } : source.surface;
    if (!this.#buffers.has(source))
      this.#buffers.set(source, { picture: undefined, spare: new DrawList(source.surface, true) });
    const buffers = this.#buffers.get(source) as LiveBuffers;
    const list = isKept ? new DrawList(surface) : buffers.spare;
    list.begin(surface);
    for (const entity of renderers) {
      if (!this.#stage.isCamera(entity)) this.#stage.drawAsRoot(list, entity, progress);
      else if (world.has(entity, Transform) && world.columns(Transform).visible[entity])
        this.#stage.drawCamera(list, entity, progress);
    }
    const inputs = this.#resolveList(list, 0, 0, progress, isKept);
    const latest = isKept ? undefined : buffers.picture;
    if (latest?.list?.equals(list)) return latest;
    const picture = new Picture(source, this.#registry.nextOrder());
    picture.list = list;
    picture.setInputs(inputs);
    if (isKept) return picture;
    buffers.spare = latest?.list ?? new DrawList(surface, true);
    buffers.picture = picture;
    return picture;
  }
}
