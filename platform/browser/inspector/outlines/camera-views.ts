import type { RenderPass } from '../../../../engine/drawing/camera-passes.js';
import { DrawList } from '../../../../engine/drawing/draw-list.js';
import { type RegisteredPainter, TRANSFORM_ALPHA, TRANSFORM_STRIDE } from '../../../../engine/drawing/painter.js';
import type { Entity } from '../../../../engine/ecs/fields.js';
import type { Affine } from '../../../../engine/geometry/affine.js';
import type { Rectangle } from '../../../../engine/geometry/box.js';
import type { InternalWorld } from '../../../../engine/internal-world.js';
import type { DrawListBuilder } from '../../../../systems/drawing/draw-list-builder.js';
import { TransformResolver } from '../../../../systems/drawing/transform-resolver.js';
import type { Size } from '../../screen/mount.js';

/** One render pass, in the game's screen coordinates. It is valid only during the callback that receives it. */
export interface CameraView {
  /** The world-to-screen matrix. */
  readonly matrix: Affine;
  /** The part of the screen that the pass draws to. */
  readonly clip: Rectangle;
  /** Undefined in a game with no camera. */
  readonly pass: RenderPass | undefined;
  /** True for a pass without a camera in a game that has cameras: `ScreenFixed` entities, or a scene with no camera. */
  readonly isScreenSpace: boolean;
  /** Each entity's local-to-screen matrix and alpha, in the layout of `PaintContext.transforms`. */
  readonly transforms: Float32Array;
}

export const isVisible = ({ transforms }: CameraView, entity: Entity): boolean =>
  transforms[entity * TRANSFORM_STRIDE + TRANSFORM_ALPHA] > 0;

/** The local bounds of what a painter draws for an entity. It prefers `overlayBounds`, which never records anything as input. */
export function paintedBoundsOf(painter: RegisteredPainter, entity: Entity): Rectangle | undefined {
  return painter.store.present[entity] ? (painter.overlayBounds ?? painter.bounds)?.(entity) : undefined;
}

/** Recomputes the transforms of the latest frame, with the same render passes and arithmetic that drew it. */
export class CameraViews {
  readonly #world: InternalWorld;
  readonly #screen: { readonly size: Size };
  #resolver: TransformResolver | undefined;
  #list: DrawList | undefined;
  /** Every entity in the hierarchy, drawn or not, with parents first. Groups are ignored, so every transform ends in screen space. */
  readonly #order = { entities: new Uint32Array(0), count: 0, isGroup: new Uint8Array(0), hasGroups: false };
  #version = -1;

  constructor(world: InternalWorld, screen: { readonly size: Size }) {
    this.#world = world;
    this.#screen = screen;
  }

  /** Visits the render passes from back to front. */
  forEachView(visit: (view: CameraView) => void): void {
    const { cameras } = this.#world.drawing;
    const stage = this.#world.drawing.stage as DrawListBuilder | undefined;
    if (!stage) return;
    const surface = { ...this.#screen.size, scaleX: 1, scaleY: 1, background: 0, pixelArt: false, pixelSnap: false };
    this.#resolver ??= new TransformResolver(this.#world, stage.previous);
    this.#list ??= new DrawList(surface);
    const [resolver, list] = [this.#resolver, this.#list];
    list.begin(surface);
    this.#updateOrder();
    const visitPass = (matrix: Affine, pass?: RenderPass): void => {
      const { left, top, right, bottom } = list.clips.at(list.clips.count - 1);
      const { transforms } = resolver;
      transforms.set(matrix);
      transforms[TRANSFORM_ALPHA] = 1;
      resolver.resolve(this.#order, 0, stage.progress, pass);
      const clip = { x: left, y: top, width: right - left, height: bottom - top };
      // A screen-space pass is given the screen's own matrix.
      visit({ matrix, clip, pass, isScreenSpace: pass !== undefined && matrix === identity, transforms });
    };
    const identity = Float64Array.of(1, 0, 0, 1, 0, 0);
    if (cameras?.isUsed) cameras.draw(list, identity, stage.progress, visitPass);
    else visitPass(identity);
  }

  #updateOrder(): void {
    const { hierarchy, end } = this.#world.entities;
    const order = this.#order;
    if (hierarchy.version === this.#version) return;
    this.#version = hierarchy.version;
    if (order.entities.length < end) order.entities = new Uint32Array(2 * end);
    order.count = 0;
    for (let entity = hierarchy.first[0]; entity; entity = hierarchy.nextInSubtree(entity, 0))
      order.entities[order.count++] = entity;
  }
}
