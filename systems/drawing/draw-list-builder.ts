import { Transform } from '../../components/transform.js';
import type { RenderPass } from '../../engine/drawing/camera-passes.js';
import type { DomOverlay } from '../../engine/drawing/dom-overlay.js';
import type { DrawList } from '../../engine/drawing/draw-list.js';
import { type OrderedEntities, type Stage, TRANSFORM_ALPHA, TRANSFORM_STRIDE } from '../../engine/drawing/painter.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { Affine } from '../../engine/geometry/affine.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { DrawOrder } from './draw-order.js';
import { PreviousTransforms } from './previous-transforms.js';
import { TransformResolver } from './transform-resolver.js';

/** Builds a draw list from a world: it orders the entities, resolves their transforms, and calls the painters. */
export class DrawListBuilder implements Stage {
  readonly transform = Transform;
  readonly previous: PreviousTransforms;
  /** The interpolation factor of the latest frame. */
  progress = 1;
  readonly #world: InternalWorld;
  readonly #outer: Affine = new Float64Array(6);
  readonly #order: DrawOrder;
  readonly #resolver: TransformResolver;

  constructor(world: InternalWorld) {
    this.#world = world;
    this.previous = new PreviousTransforms(world);
    this.#order = new DrawOrder(world);
    this.#resolver = new TransformResolver(world, this.previous);
  }

  draw(list: DrawList, progress: number, overlay?: DomOverlay): void {
    this.progress = progress;
    this.#outer.fill(0);
    this.#outer[0] = list.surface.scaleX;
    this.#outer[3] = list.surface.scaleY;
    this.#drawUnderOuter(list, 0, progress, overlay);
  }

  drawPart(list: DrawList, root: Entity, matrix: readonly number[]): void {
    this.#outer.set(matrix);
    this.#drawUnderOuter(list, root, 1, undefined);
  }

  order(): OrderedEntities {
    this.#order.update();
    return this.#order;
  }

  skipInterpolation(entity: Entity): void {
    this.previous.valid[entity] = 0;
  }

  isInterpolated(entity: Entity): boolean {
    return this.#world.entities.serial[entity] <= this.previous.lastSerial && this.previous.valid[entity] === 1;
  }

  reset(): void {
    this.previous.reset();
  }

  #drawUnderOuter(list: DrawList, root: Entity, progress: number, overlay: DomOverlay | undefined): void {
    const { entities, runs, isGroup } = this.#order;
    const { transforms, groupTransforms } = this.#resolver;
    const { cameras, renderTextures } = this.#world.drawing;
    const paint = (matrix: Affine, pass?: RenderPass): void => {
      transforms.set(matrix, root * TRANSFORM_STRIDE);
      transforms[root * TRANSFORM_STRIDE + TRANSFORM_ALPHA] = 1;
      this.#resolver.resolve(this.#order, root, progress, pass);
      const passOverlay = pass?.updatesOverlay === false ? undefined : overlay;
      const context = {
        list,
        entities,
        transforms,
        groupTransforms,
        isGroup,
        overlay: passOverlay,
        pass,
        progress,
        shapeMasks: 0,
      };
      for (let run = 0; run < runs.count; run++) runs.painter[run].paint(context, runs.from[run], runs.to[run]);
    };
    this.#order.update(root);
    if (root === 0 && cameras?.isUsed && !list.isInGroup) cameras.draw(list, this.#outer, progress, paint);
    else paint(this.#outer);
    renderTextures?.resolve(list, progress);
  }
}
