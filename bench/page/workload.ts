/** A scene for every contestant to draw: sprites that drift, bounce off the edges and turn. */
export interface Workload {
  /**
   * `'labelled'` adds a score that changes in each frame, and a few shapes. `'shapes'` has stars in place of sprites.
   * In `'animated'`, each sprite goes through a strip of frames, from a time of its own.
   */
  readonly look: 'sprites' | 'labelled' | 'shapes' | 'animated';
  /** In CSS pixels. */
  readonly width: number;
  readonly height: number;
  readonly pixelRatio: number;
  /** The side of each image. */
  readonly size: number;
  readonly scale: number;
  readonly alpha: number;
  readonly isAdditive: boolean;
  /** Hard-edged, upright, at whole pixels and not smoothed. */
  readonly isPixelArt: boolean;
  /** How many separate images the sprites use, each in turn. */
  readonly textures: number;
  /** Sprites hang in chains of this length, each the child of the one before. */
  readonly depth: number;
  /** Whether lower sprites are in front. */
  readonly isSorted: boolean;
  /** One sprite in this many moves. */
  readonly movesOneIn: number;
  /** Whether those that move are all in front, so that the rest can be cached. Otherwise they are spread among them. */
  readonly isCached: boolean;
  /** The share of the sprites that go in each step, oldest first. As many new ones come in front. */
  readonly turnover: number;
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
};
