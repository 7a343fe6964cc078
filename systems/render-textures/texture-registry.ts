import { RenderTexture } from '../../components/render-to-texture.js';
import { DrawList } from '../../engine/drawing/draw-list.js';
import { Picture, type PictureHost } from '../../engine/drawing/render-textures/picture.js';
import type { RenderSource } from '../../engine/drawing/render-textures/render-source.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import type { PluginState } from '../../engine/plugins/plugin-state.js';

/** A living render texture. Entries are replaced and never changed, so snapshots can share them. */
export interface TextureEntry {
  readonly entity: Entity;
  /** Undefined while the texture shows only its background. */
  readonly picture: Picture | undefined;
}

type Entries = ReadonlyMap<RenderSource, TextureEntry>;

/** The render textures of a world, each with its latest picture. No picture is in the hash, and no step reads one. */
export class TextureRegistry implements PluginState<Entries> {
  readonly world: InternalWorld;
  host: PictureHost | undefined;
  #entries = new Map<RenderSource, TextureEntry>();
  #order = 0;
  #version = 0;

  constructor(world: InternalWorld) {
    this.world = world;
  }

  get entries(): Entries {
    return this.#entries;
  }

  has(source: RenderSource): boolean {
    return this.#entries.has(source);
  }

  add(source: RenderSource, entity: Entity): void {
    this.#entries.set(source, { entity, picture: undefined });
  }

  keyOf(source: RenderSource): string | undefined {
    return this.world.columns(RenderTexture).texture[this.#entryOf(source).entity]?.key;
  }

  nextOrder(): number {
    return ++this.#order;
  }

  pictureOf(source: RenderSource): Picture {
    return this.#entryOf(source).picture ?? this.clear(source, source.surface.background);
  }

  setPicture(picture: Picture): void {
    this.#entries.set(picture.source, { entity: this.#entryOf(picture.source).entity, picture });
  }

  /** Starts a new history with a stored colour. */
  clear(source: RenderSource, background: number): Picture {
    const picture = new Picture(source, this.nextOrder());
    picture.list = new DrawList({ ...source.surface, background });
    this.setPicture(picture);
    return picture;
  }

  /** Frees the textures whose entities have been despawned. */
  sweep(): void {
    const { present, version } = this.world.registry.store(RenderTexture);
    if (version === this.#version) return;
    this.#version = version;
    for (const [source, { entity }] of this.#entries) {
      if (present[entity]) continue;
      this.#entries.delete(source);
      free(source);
    }
  }

  save(): Entries {
    for (const { picture } of this.#entries.values()) if (picture) picture.isOpen = false;
    return new Map(this.#entries);
  }

  load(saved: Entries): void {
    for (const source of this.#entries.keys()) if (!saved.has(source)) free(source);
    for (const source of saved.keys()) source.released = false;
    this.#entries = new Map(saved);
    this.#version = -1;
  }

  close(): void {
    this.load(new Map());
    this.host?.close();
  }

  #entryOf(source: RenderSource): TextureEntry {
    return this.#entries.get(source) as TextureEntry;
  }
}

function free(source: RenderSource): void {
  source.releaseBacking();
  source.released = true;
  source.selected = undefined;
}
