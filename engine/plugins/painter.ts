// How a plugin draws a component.
import type { BlendMode } from '../drawing/blend.js';
import type { Texture } from '../drawing/texture.js';
import type { Entity } from '../ecs/fields.js';
import type { Rectangle } from '../geometry/box.js';
import type { MeshGeometry } from '../meshes/mesh-geometry.js';

/** Draws, measures and hit-tests a component. All coordinates are the entity's own, before its `Transform`. */
export interface Painter {
  /**
   * Sorts the painters of one entity from back to front. `TileLayer` has 0, `TilingSprite` 1, `NineSlice` 2, `Shape` 3,
   * `Trail` 3.25, `Mesh` 3.5, `Sprite` 4, `ParticleEmitter` 5, `BitmapText` 6 and `Text` 7. It is 5 unless set.
   */
  readonly order?: number;
  /** Called in each frame, and for each camera, for every visible entity that has the component. It must only read the world. */
  paint(entity: Entity, quads: QuadWriter): void;
  /**
   * The rectangle that `boundsOf` and picking use. Without one, the entity cannot be clicked. This and `hitTest` can run
   * in a step, so they must be deterministic. The result is read at once, so one object can serve every call.
   */
  bounds?(entity: Entity): Rectangle | undefined;
  /** Whether a point inside the bounds hits the entity. `isOpaque` tests a texture's pixel. Without this, every point hits. */
  hitTest?(
    entity: Entity,
    x: number,
    y: number,
    isOpaque: (texture: Texture, x: number, y: number) => boolean,
  ): boolean;
}

/**
 * Adds textured quads to the frame. Set its fields and then call a method. They are fields and not arguments, because
 * JavaScript engines allocate fractional arguments. Each field is reset before `paint`, and is kept between quads.
 */
export interface QuadWriter {
  /** The position of the next quad. Both start at 0. */
  x: number;
  y: number;
  /** For `sprite` and `mesh`: clockwise radians, which start at 0, and the scale, which starts at 1. */
  rotation: number;
  scaleX: number;
  scaleY: number;
  /** A colour to multiply by, as a `color` field holds it. It starts white. */
  tint: number;
  /** From 0 to 1. It starts at 1, and multiplies the entity's alpha and the tint's. */
  alpha: number;
  /** A colour to mix towards after the tint, as `SolidFill` does. It starts white. The entity's own fill applies on top. */
  fillColor: number;
  /** How far to mix towards `fillColor`, from 0 to 1. It starts at 0. */
  fillAmount: number;
  /** Overrides the entity's blend mode. It starts undefined. */
  blend: BlendMode | undefined;
  /**
   * For `quad`: set it when quads lie edge to edge, as tiles do. Rotated quads then overlap by a pixel, so that no seam shows.
   * It has no effect while the entity or the tint is translucent.
   */
  seamless: boolean;
  /** Where the frame lies between the last two steps, from 0 to 1. Use it to interpolate your own state. */
  readonly progress: number;
  /** True inside a cached, masked or filtered group. Its image is reused while its quads stay the same, so cull less there. */
  readonly isInGroup: boolean;
  /** Draws a texture as a `Sprite` would, with its pivot at `x`, `y`. */
  sprite(texture: Texture): void;
  /** Stretches a texture over a parallelogram. `matrix` is a, b, c, d, x, y, from the unit square to an offset from `x`, `y`. */
  quad(texture: Texture, matrix: Float64Array): void;
  /** Draws a geometry's triangles with their origin at `x`, `y`. They are copied, so one geometry can serve every call. */
  mesh(geometry: MeshGeometry, texture?: Texture | null): void;
  /** Writes into `view` the visible area, so that a large component can skip the rest. Returns false if there is none. */
  readView(view: { left: number; top: number; right: number; bottom: number }): boolean;
}
