/** A scene for every contestant to draw: sprites that drift, bounce off the edges and rotate. */
export interface Workload {
  /**
   * `'labelled'` adds a score that changes in each frame, and a few shapes. `'shapes'` has stars in place of sprites.
   * In `'animated'`, each sprite plays a strip of frames, from its own start time.
   */
  readonly look: 'sprites' | 'labelled' | 'shapes' | 'animated';
  /** In CSS pixels. */
  readonly width: number;
  readonly height: number;
  readonly pixelRatio: number;
  /** The width and height of each image, in pixels. */
  readonly size: number;
  readonly scale: number;
  readonly alpha: number;
  readonly isAdditive: boolean;
  /** Hard-edged, upright, at whole pixels and not smoothed. */
  readonly isPixelArt: boolean;
  /** How many separate images the sprites use, each in turn. */
  readonly textures: number;
  /** Sprites form chains of this length, in which each sprite is the child of the previous one. */
  readonly depth: number;
  /** Whether lower sprites are in front. */
  readonly isSorted: boolean;
  /** One sprite in this many moves. */
  readonly movesOneIn: number;
  /** Whether the moving sprites are all in front, so that the rest can be cached. Otherwise the two kinds are mixed. */
  readonly isCached: boolean;
  /** The fraction of the sprites that is despawned in each step, oldest first. As many new sprites spawn in front. */
  readonly turnover: number;
  /**
   * A tint or a fill is on each sprite, and labels are drawn over the sprites. The other effects apply to all the
   * sprites as one group. effects.ts has their settings.
   */
  readonly effect: 'none' | 'saturation' | 'blur' | 'mask' | 'clip' | 'labels' | 'tint' | 'fill';
}

export const WIDTH = 800;
export const HEIGHT = 600;
export const SIZE = 16;
export const BACKGROUND = 0x101820;
export const BACKGROUND_STYLE = `#${BACKGROUND.toString(16)}`;

/** A race states only how its workload differs from this. */
export const PLAIN: Workload = {
  look: 'sprites',
  width: WIDTH,
  height: HEIGHT,
  pixelRatio: 1,
  size: SIZE,
  scale: 1,
  alpha: 1,
  isAdditive: false,
  isPixelArt: false,
  textures: 1,
  depth: 1,
  isSorted: false,
  movesOneIn: 1,
  isCached: false,
  turnover: 0,
  effect: 'none',
};
