import { Camera } from '../../components/camera/camera.js';
import { RenderTexture, RenderToTexture } from '../../components/render-to-texture.js';
import type { DrawList } from '../../engine/drawing/draw-list.js';
import type { RenderTextureHooks } from '../../engine/drawing/painter.js';
import type { RenderSource } from '../../engine/drawing/render-textures/render-source.js';
import type { Texture } from '../../engine/drawing/texture.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { Store } from '../../engine/ecs/store.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import type { PreviousTransforms } from '../drawing/previous-transforms.js';
import { HistoryWriter } from './history-writer.js';
import { PictureResolver } from './picture-resolver.js';
import { TextureRegistry } from './texture-registry.js';
import { type Placement, TextureStage } from './texture-stage.js';

/** The render textures of one world. */
export class RenderTextures implements RenderTextureHooks {
  readonly registry: TextureRegistry;
  readonly #world: InternalWorld;
  readonly #redirected: Store;
  readonly #cameras: Store;
  readonly #stage: TextureStage;
  readonly #resolver: PictureResolver;
  readonly #writer: HistoryWriter;
  /** The first error since the last frame. A game that draws nothing would not have it, so a step must not throw it. */
  #failure: { readonly error: unknown } | undefined;

  constructor(world: InternalWorld, previous: PreviousTransforms) {
    this.#world = world;
    this.#redirected = world.registry.store(RenderToTexture);
    this.#cameras = world.registry.store(Camera);
    this.registry = new TextureRegistry(world);
    this.#stage = new TextureStage(world, previous);
    this.#resolver = new PictureResolver(this.registry, this.#stage);
    this.#writer = new HistoryWriter(this.registry, this.#resolver);
    world.registry.store(RenderTexture);
  }

  get version(): number {
    return this.#redirected.version + this.#cameras.version;
  }

  isOffScreen(entity: Entity): boolean {
    return this.#redirected.present[entity] === 1 && !this.#cameras.present[entity];
  }

  textureOf(camera: Entity): Texture | null | undefined {
    return this.#redirected.present[camera] ? this.#world.columns(RenderToTexture).texture[camera] : undefined;
  }

  resolve(list: DrawList, progress: number): void {
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) throw failure.error;
    // A list that is only measured needs no pixels.
    if (!list.isInGroup) this.#resolver.resolveFrame(list, progress);
  }

  /** The first entity that renders to a texture, or 0. */
  rendererOf(source: RenderSource): Entity {
    return this.#redirected.count > 0 ? (this.#resolver.listRenderers(source)[0] ?? 0) : 0;
  }

  draw(source: RenderSource, subject: Entity | Texture, placement: Placement, blend: number): void {
    const stage = this.#stage;
    this.#record(() =>
      this.#writer.draw(source, blend, (list) => {
        if (typeof subject === 'object') stage.stampTexture(list, subject, placement);
        else if (stage.isCamera(subject)) stage.drawCamera(list, subject, 1);
        else stage.stampEntity(list, subject, placement);
      }),
    );
  }

  clear(source: RenderSource, color: number): void {
    this.#record(() => this.registry.clear(source, color));
  }

  fade(source: RenderSource, amount: number): void {
    this.#record(() => this.#writer.fade(source, amount));
  }

  endScene(): void {
    this.#record(() => this.#writer.bakeSurvivors());
  }

  #record(change: () => void): void {
    if (!this.#world.drawing.shown) return;
    try {
      change();
    } catch (error) {
      this.#failure ??= { error };
    }
  }
}
