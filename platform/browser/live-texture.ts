import { checkImageSize, Texture, type TextureSource } from '../../engine/drawing/texture.js';
import { createScratch } from '../../renderers/scratch-canvas.js';

/** A canvas, video or image that `textureFrom` can turn into a texture. */
export type TextureInput = HTMLCanvasElement | OffscreenCanvas | HTMLVideoElement | HTMLImageElement | ImageBitmap;

/** Options for `textureFrom`. */
export interface TextureFromOptions {
  /**
   * Whether the texture updates when its source changes. The default is true for a canvas or a video. `false` saves a
   * copy in each frame.
   */
  readonly live?: boolean;
  readonly pixelArt?: boolean;
  /** Source pixels per CSS pixel. */
  readonly density?: number;
  /** Identifies the texture in `world.hash()` and in error messages. */
  readonly key?: string;
}

/** The value's `toString` tag. Unlike `instanceof`, this also recognises elements from another iframe. */
export const typeTagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

function sizeOf(element: TextureInput): [number, number] {
  if ('videoWidth' in element) return [element.videoWidth, element.videoHeight];
  return 'naturalWidth' in element ? [element.naturalWidth, element.naturalHeight] : [element.width, element.height];
}

export function createLiveTexture(element: TextureInput, options: TextureFromOptions): Texture {
  const video = 'videoWidth' in element ? element : undefined;
  const { live = Boolean(video) || 'getContext' in element, key = typeTagOf(element), pixelArt, density } = options;
  const [width, height] = sizeOf(element);
  if (width === 0 || height === 0) {
    throw new RangeError(
      `textureFrom: the ${typeTagOf(element)} has no size yet. Wait for a video's "loadeddata" event, or for an image's decode()`,
    );
  }
  checkImageSize(width, height);
  // A private copy keeps its size, and does not change while a frame is being drawn.
  const copy = createScratch(width, height, !video);
  if (!copy) throw new Error('textureFrom: this browser cannot create a 2D canvas');

  let copiedState = '';
  const refresh = (): void => {
    const videoState = video ? `${video.currentTime} ${video.readyState} ${video.seeking}` : '';
    if (
      (video && videoState === copiedState) ||
      sizeOf(element).includes(0) ||
      (video && video.readyState < video.HAVE_CURRENT_DATA)
    )
      return;
    copiedState = videoState;
    copy.clearRect(0, 0, width, height);
    copy.drawImage(element, 0, 0, width, height);
    source.revision = (source.revision ?? 0) + 1;
  };
  const pixelAccess = video && live ? { unreadable: true } : { context: copy };
  const source: TextureSource = {
    image: copy.canvas,
    width,
    height,
    pixelArt,
    density,
    ...pixelAccess,
    refresh: live ? refresh : undefined,
  };
  refresh();
  return new Texture(key, source);
}
