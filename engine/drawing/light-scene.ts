import type { Texture } from './texture.js';

/** How a graphic responds to light: not at all, through a normal map, or as a flat surface. */
export type Material = 'unlit' | Texture | null;

/**
 * A light is these floats:
 *
 *     0 to 5    the matrix a, b, c, d, x, y from the unit disc, in which a cone points along x
 *     6 to 8    red, green and blue, multiplied by the intensity
 *     9 to 12   falloff, half of the cone's angle, the cone's softness, and the height as a fraction of the radius
 *     13        1 if it casts shadows
 */
export const LIGHT_FLOATS = 14;
/** An edge is its start and then its end. The solid side is on its right. */
export const EDGE_FLOATS = 4;

/** All that lights one group in one frame, in the group's local pixels. It never changes. */
export interface LightScene {
  /** 0xRRGGBB. */
  readonly ambient: number;
  /** The image pixels along each side of a texel of the light map: 1, 2 or 4. */
  readonly texelSize: number;
  /** How far light reaches into an occluder. */
  readonly depth: number;
  readonly lights: Float32Array;
  readonly edges: Float32Array;
  /** The records at which the material changes, counted from the group's own record. */
  readonly marks: readonly number[];
  /** The material from each mark onwards. */
  readonly materials: readonly Material[];
}
