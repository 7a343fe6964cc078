import { mat2d } from 'gl-matrix';
import { Camera } from '../../components/camera/camera.js';
import { readWorldMatrix } from '../../components/entity-matrices.js';
import { Transform } from '../../components/transform.js';
import type { RenderPass } from '../../engine/drawing/camera-passes.js';
import type { DrawList } from '../../engine/drawing/draw-list.js';
import { TRANSFORM_ALPHA, TRANSFORM_STRIDE } from '../../engine/drawing/painter.js';
import type { Texture } from '../../engine/drawing/texture.js';
import { addPlacedTexture } from '../../engine/drawing/texture-layout.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { type Affine, createAffine } from '../../engine/geometry/affine.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { clamp } from '../../engine/maths/scalars.js';
import { opacityOf, WHITE } from '../../engine/maths/stored-color.js';
import { cos, sin } from '../../engine/maths/trigonometry.js';
import { DrawOrder } from '../drawing/draw-order.js';
import type { PreviousTransforms } from '../drawing/previous-transforms.js';
import { TransformResolver } from '../drawing/transform-resolver.js';

/** Where and how `drawToTexture` draws. `tint` is a stored colour. */
export interface Placement {
  readonly x: number;
  readonly y: number;
  readonly rotation: number;
  readonly scale: number;
  readonly alpha: number;
  readonly tint: number;
}

/**
 * Adds entities, cameras and textures to the list of a render texture. It has a draw order of its own for subtrees, so
 * that the screen's order is not sorted again in every frame.
 */
export class TextureStage {
  readonly #world: InternalWorld;
  readonly #subtree: DrawOrder;
  readonly #resolver: TransformResolver;
  readonly #matrix = createAffine();
  readonly #worldMatrix = createAffine();
  readonly #scratch = createAffine();
  readonly #floats = new Float32Array(6);

  constructor(world: InternalWorld, previous: PreviousTransforms) {
    this.#world = world;
    this.#subtree = new DrawOrder(world);
    this.#resolver = new TransformResolver(world, previous);
  }

  isCamera(entity: Entity): boolean {
    return this.#world.registry.has(entity, Camera);
  }

  /** Draws a camera's view, stretched over the whole list. */
  drawCamera(list: DrawList, camera: Entity, progress: number): void {
    const { drawing } = this.#world;
    drawing.cameras?.drawView(list, camera, progress, (matrix, pass) => {
      this.#setOuter(0, matrix, 1);
      this.#paint(list, drawing.stage?.order() as DrawOrder, 0, progress, pass);
    });
  }

  /** Draws an entity and its descendants as if the list were the entity's parent. */
  drawAsRoot(list: DrawList, entity: Entity, progress: number): void {
    const { scaleX, scaleY } = list.surface;
    mat2d.set(this.#matrix, scaleX, 0, 0, scaleY, 0, 0);
    this.#setOuter(this.#world.entities.hierarchy.parent[entity], this.#matrix, 1);
    this.#subtree.update(entity);
    this.#paint(list, this.#subtree, 0, progress);
  }

  /** Draws an entity and its descendants at their place in the world, even if the entity is hidden. */
  stampEntity(list: DrawList, entity: Entity, placement: Placement): void {
    const world = this.#world;
    const matrix = this.#readPlacement(list, placement);
    mat2d.multiply(matrix, matrix, readWorldMatrix(world, entity, this.#worldMatrix, this.#scratch));
    const alpha = world.has(entity, Transform) ? clamp(world.columns(Transform).alpha[entity], 0, 1) : 1;
    this.#setOuter(entity, matrix, placement.alpha * alpha || 0);
    this.#subtree.update(entity);
    this.#paint(list, this.#subtree, entity, 1);
  }

  /** Draws a texture as a sprite would. */
  stampTexture(list: DrawList, texture: Texture, placement: Placement): void {
    const { alpha, tint } = placement;
    const x = -texture.pivotX * texture.width;
    const y = -texture.pivotY * texture.height;
    this.#floats.set(this.#readPlacement(list, placement));
    const alphaByte = Math.round(255 * alpha * opacityOf(tint));
    addPlacedTexture(list, { texture, x, y, scaleX: 1, scaleY: 1 }, this.#floats, 0, tint & WHITE, alphaByte);
  }

  #readPlacement({ surface }: DrawList, { x, y, rotation, scale }: Placement): Affine {
    const density = surface.scaleX;
    const cosine = cos(rotation) * scale * density;
    const sine = sin(rotation) * scale * density;
    mat2d.set(this.#matrix, cosine, sine, 0 - sine, cosine, x * density, y * density);
    return this.#matrix;
  }

  #setOuter(entity: Entity, matrix: Affine, alpha: number): void {
    const { transforms } = this.#resolver;
    transforms.set(matrix, entity * TRANSFORM_STRIDE);
    transforms[entity * TRANSFORM_STRIDE + TRANSFORM_ALPHA] = alpha;
  }

  #paint(list: DrawList, order: DrawOrder, root: Entity, progress: number, pass?: RenderPass): void {
    const { entities, runs, isGroup } = order;
    const { transforms, groupTransforms } = this.#resolver;
    this.#resolver.resolve(order, root, progress, pass);
    const context = {
      list,
      entities,
      transforms,
      groupTransforms,
      isGroup,
      overlay: undefined,
      pass,
      progress,
      shapeMasks: 0,
    };
    for (let run = 0; run < runs.count; run++) runs.painter[run].paint(context, runs.from[run], runs.to[run]);
  }
}
