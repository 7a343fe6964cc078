import { Asset } from '../asset.js';
import type { Rectangle } from '../geometry/box.js';
import type { ListedMesh } from '../meshes/listed-mesh.js';
import { aBoolean, aFiniteNumber, aWholeNumber, check, checkOptions, type Rule } from '../rules.js';

/** The maximum width or height of an image, in pixels. */
export const MAX_IMAGE_SIZE = 16384;

export function checkImageSize(width: number, height: number): void {
  if (Math.min(width, height) >= 1 && Math.max(width, height) <= MAX_IMAGE_SIZE) return;
  throw new RangeError(`the image is ${width}x${height} px, but each side must be from 1 to ${MAX_IMAGE_SIZE}`);
}

/** The kinds of image that a `TextureSource` holds. A canvas's `drawImage` accepts all of them. */
export type Drawable = ImageBitmap | HTMLImageElement | HTMLCanvasElement | OffscreenCanvas;

/** A whole image, which any number of textures may show parts of. */
export interface TextureSource {
  /** Null in a headless game, which reads only an image's size. */
  readonly image: Drawable | null;
  readonly width: number;
  readonly height: number;
  /** Overrides the game's `pixelArt` option. */
  readonly pixelArt?: boolean;
  /** Image pixels per CSS pixel. The default is 1. */
  readonly density?: number;
  /** Increases when the image's pixels change, so that renderers upload them again. */
  revision?: number;
  /** @internal The context that draws on the image, if it is a canvas in main memory. */
  readonly context?: CanvasRenderingContext2D;
  /** @internal For data that only pixel programs read: opaque RGBA bytes, in place of an image. */
  readonly bytes?: Uint8ClampedArray;
  /** @internal For a render target of the compositor: the block of the compositor's memory that holds the pixels. */
  readonly block?: TextureSource;
  /** @internal Set for a mipmap, whose texels are about the size of the pixels that it is drawn on. */
  readonly isMipmap?: boolean;
  /** @internal Set if the pixels are too slow to read in each frame, as for a video. */
  readonly unreadable?: boolean;
  /** @internal Refreshes a live image, such as a canvas or a video. */
  refresh?(): void;
  /** @internal For a white image whose regions have transparent borders: returns a copy in this colour, if it can. */
  readonly tinted?: (tint: number) => Drawable | undefined;
  /** @internal The image's PNG file, if every host can decode it. */
  readonly file?: Uint8Array;
  /** @internal The hit mask of `file`, if the loader has built it. Null means that the image is hit as a rectangle. */
  readonly hitMask?: Uint8Array | null;
  /** @internal For an image that differs from `file`: makes its hit mask from the file's. `hitMask` has had this done. */
  adjustHitMask?(bits: Uint8Array): Uint8Array;
  /** Set once the image will never be drawn again, so that renderers free their copies. */
  released?: boolean;
  /** @internal Set once a loader has freed the image. Drawing it after that is an error. */
  unloaded?: boolean;
}

/**
 * A region of an image, in that image's pixels. `x` and `y` are where it is stored. `width` and `height` are its
 * unrotated size.
 */
export interface FrameOptions extends Rectangle {
  /** Whether the region is stored rotated 90 degrees clockwise, as atlas packers do to save space. */
  readonly turned?: boolean;
  /**
   * For a frame whose transparent margins were trimmed: its original size, and the offset of the stored part within
   * that size.
   */
  readonly trim?: Rectangle;
  /** The default anchor point for sprites, as a fraction of the size. */
  readonly pivotX?: number;
  readonly pivotY?: number;
}

export const aRectangle: Rule = {
  expects: 'an object with x, y, width and height',
  accepts: (value) => ['x', 'y', 'width', 'height'].every((side) => Number.isFinite((value as never)?.[side])),
};

/** An image, or a part of one, that a `Sprite` can show. */
export class Texture extends Asset {
  readonly source: TextureSource;
  /** The size in CSS pixels at scale 1, trimmed margins included. */
  readonly width: number;
  readonly height: number;
  /** The region of the source image that the texture shows, as it is stored. */
  readonly region: Rectangle;
  readonly turned: boolean;
  /** The rectangle of the stored part within the untrimmed size, unrotated, in CSS pixels. */
  readonly box: Rectangle;
  readonly pivotX: number;
  readonly pivotY: number;
  /** @internal The texture's last index in a draw list: one for normal blending with no fill, and one for the rest. */
  readonly lastListIndex = [0, 0];
  /** @internal Set on the entry that stands for a mesh in a draw list's texture table. */
  declare readonly mesh?: ListedMesh;

  /** @internal */
  constructor(key: string, source: TextureSource, frame?: FrameOptions) {
    super(key);
    const { x = 0, y = 0, width = source.width, height = source.height, turned = false, trim } = frame ?? {};
    const unit = 1 / (source.density ?? 1);
    this.source = source;
    this.width = (trim?.width ?? width) * unit;
    this.height = (trim?.height ?? height) * unit;
    this.region = { x, y, width: turned ? height : width, height: turned ? width : height };
    this.turned = turned;
    this.box = { x: (trim?.x ?? 0) * unit, y: (trim?.y ?? 0) * unit, width: width * unit, height: height * unit };
    this.pivotX = frame?.pivotX ?? 0.5;
    this.pivotY = frame?.pivotY ?? 0.5;
  }

  /** Returns a texture for a region of this one. Create frames once, in `setup`, and not in each step. */
  frame(options: FrameOptions): Texture {
    return this.cut(`a frame of "${this.key}"`, options);
  }

  /** @internal Like `frame`, but `caller` names the frame in errors. */
  cut(caller: string, options: FrameOptions): Texture {
    const [offset, size] = [aWholeNumber(0), aWholeNumber(1)];
    checkOptions(caller, options, {
      x: offset,
      y: offset,
      width: size,
      height: size,
      turned: aBoolean,
      trim: aRectangle,
      pivotX: aFiniteNumber,
      pivotY: aFiniteNumber,
    });
    check(caller, options, aRectangle);
    const { x, y, width, height, turned, trim, pivotX, pivotY } = options;
    const { region } = this;
    const [right, bottom] = turned ? [x + height, y + width] : [x + width, y + height];
    if (right > region.width || bottom > region.height) {
      throw new RangeError(
        `${caller} ends at (${right}, ${bottom}), outside its ${region.width}x${region.height} px image`,
      );
    }
    const keyParts = [x, y, width, height, turned ? 1 : 0, trim?.x, trim?.y, trim?.width, trim?.height, pivotX, pivotY];
    return new Texture(`${this.key}#${keyParts}`, this.source, { ...options, x: region.x + x, y: region.y + y });
  }
}
