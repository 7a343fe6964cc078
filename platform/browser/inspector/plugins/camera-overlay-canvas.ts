import { mat2d } from 'gl-matrix';
import { readWorldMatrix } from '../../../../components/entity-matrices.js';
import { Transform } from '../../../../components/transform.js';
import { describe } from '../../../../engine/describe.js';
import { EXCLUDED, SHIFTED } from '../../../../engine/drawing/camera-passes.js';
import { TRANSFORM_STRIDE } from '../../../../engine/drawing/painter.js';
import type { Entity } from '../../../../engine/ecs/fields.js';
import { type Affine, createAffine } from '../../../../engine/geometry/affine.js';
import type { Rectangle } from '../../../../engine/geometry/box.js';
import type { InternalWorld } from '../../../../engine/internal-world.js';
import type { InspectorOverlay, OverlayCanvas } from '../../../../engine/plugins/inspector.js';
import type { DrawListBuilder } from '../../../../systems/drawing/draw-list-builder.js';
import { type CameraView, isVisible } from '../outlines/camera-views.js';
import { OutlinePath } from '../outlines/outline-path.js';

/** The axis-aligned bounding box of a transformed rectangle. */
function transformBounds({ x, y, width, height }: Rectangle, [a, b, c, d, offsetX, offsetY]: Affine): Rectangle {
  return {
    x: a * x + c * y + offsetX + Math.min(0, a * width) + Math.min(0, c * height),
    y: b * x + d * y + offsetY + Math.min(0, b * width) + Math.min(0, d * height),
    width: Math.abs(a * width) + Math.abs(c * height),
    height: Math.abs(b * width) + Math.abs(d * height),
  };
}

/** The `OverlayCanvas` of one camera view. It collects the outlines of all overlays into one path for each colour. */
export class CameraOverlayCanvas implements OverlayCanvas {
  readonly view: Rectangle;
  readonly paths = new Map<string, OutlinePath>();
  readonly #world: InternalWorld;
  readonly #camera: CameraView;
  readonly #screenToWorld = createAffine();
  readonly #position = { x: 0, y: 0 };
  readonly #box = { x: 0, y: 0, width: 0, height: 0 };
  readonly #scratch = createAffine();
  /** The local-to-world matrix of `#parent`. It is cached, because siblings usually follow each other. */
  readonly #parentMatrix = createAffine();
  #parent: Entity = 0;
  #isMuted = false;

  constructor(world: InternalWorld, camera: CameraView) {
    this.#world = world;
    this.#camera = camera;
    mat2d.invert(this.#screenToWorld, camera.matrix);
    this.view = transformBounds(camera.clip, this.#screenToWorld);
  }

  /**
   * In a screen-space pass, outlines are dropped until the overlay finds an entity that the pass includes. Otherwise an
   * overlay that belongs to no entity, such as a grid, would appear a second time in any game with a HUD.
   */
  draw(overlay: InspectorOverlay): void {
    this.#isMuted = this.#camera.isScreenSpace;
    overlay.draw(this);
  }

  includes(entity: Entity): boolean {
    if (!this.#world.isAlive(entity) || this.#hasMark(entity, EXCLUDED)) return false;
    this.#isMuted = false;
    return true;
  }

  positionOf(entity: Entity): { readonly x: number; readonly y: number } {
    const world = this.#world;
    const stage = world.drawing.stage as DrawListBuilder;
    let localX = 0;
    let localY = 0;
    if (world.has(entity, Transform)) {
      const { x, y } = world.columns(Transform);
      const previous = stage.previous.columns;
      const remaining = stage.isInterpolated(entity) ? 1 - stage.progress : 0;
      localX = x[entity] + (previous.x[entity] - x[entity]) * remaining;
      localY = y[entity] + (previous.y[entity] - y[entity]) * remaining;
    }
    const matrix = this.#readParentMatrix(world.entities.hierarchy.parent[entity] ?? 0);
    this.#position.x = matrix[0] * localX + matrix[2] * localY + matrix[4];
    this.#position.y = matrix[1] * localX + matrix[3] * localY + matrix[5];
    return this.#position;
  }

  rectangle(x: number, y: number, width: number, height: number, color: string): boolean {
    const path = this.#pathOf(color);
    const box = this.#box;
    box.x = x;
    box.y = y;
    box.width = width;
    box.height = height;
    if (!this.#isMuted) path.addBox(box, this.#camera.matrix);
    return !path.isFull;
  }

  circle(x: number, y: number, radius: number, color: string): boolean {
    if (radius < 0) throw new RangeError(`the radius of a circle is ${radius}, but it must be 0 or more`);
    const path = this.#pathOf(color);
    if (!this.#isMuted) path.addCircle(x, y, radius, this.#camera.matrix);
    return !path.isFull;
  }

  line(fromX: number, fromY: number, toX: number, toY: number, color: string): boolean {
    const path = this.#pathOf(color);
    if (!this.#isMuted) path.addLine(fromX, fromY, toX, toY, this.#camera.matrix);
    return !path.isFull;
  }

  #pathOf(color: string): OutlinePath {
    let path = this.paths.get(color);
    if (path) return path;
    // A canvas would silently keep its previous colour.
    if (!CSS.supports('color', color))
      throw new TypeError(`the colour is ${describe(color)}, but it must be CSS text, such as "#ff8800"`);
    path = new OutlinePath(this.#camera.clip);
    this.paths.set(color, path);
    return path;
  }

  /** Whether the render pass has marked the entity or one of its ancestors. */
  #hasMark(entity: Entity, mark: number): boolean {
    const { pass } = this.#camera;
    for (let ancestor = entity; pass && ancestor; ancestor = this.#world.entities.hierarchy.parent[ancestor])
      if (pass.marks[ancestor] === mark) return true;
    return false;
  }

  #readParentMatrix(parent: Entity): Affine {
    const matrix = this.#parentMatrix;
    if (parent === this.#parent) return matrix;
    this.#parent = parent;
    // The frame has no transform for a hidden parent, and a parallax shift is not part of a position in the world.
    if (!parent || !isVisible(this.#camera, parent) || this.#hasMark(parent, SHIFTED))
      return readWorldMatrix(this.#world, parent, matrix, this.#scratch);
    for (let index = 0; index < 6; index++) matrix[index] = this.#camera.transforms[parent * TRANSFORM_STRIDE + index];
    mat2d.multiply(matrix, this.#screenToWorld, matrix);
    return matrix;
  }
}
