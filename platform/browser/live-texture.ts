import { checkImageSize, Texture, type TextureSource } from '../../engine/drawing/texture.js';
import { createScratch } from '../../renderers/scratch-canvas.js';

export type Showable = HTMLCanvasElement | OffscreenCanvas | HTMLVideoElement | HTMLImageElement | ImageBitmap;

/** For `textureFrom`. */
export interface TextureFromOptions {
  /** Whether it follows its source. A canvas or a video does unless this is false, which saves a copy in each frame. */
  readonly live?: boolean;
  readonly pixelArt?: boolean;
  /** Its pixels to one CSS pixel. */
  readonly density?: number;
  /** What stands for it in `world.hash()` and in errors. */
  readonly key?: string;
}

/** By its tag and not by its class, so that another frame's elements pass. */
export const typeTagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

function sizeOf(element: Showable): [number, number] {
  if ('videoWidth' in element) return [element.videoWidth, element.videoHeight];
  return 'naturalWidth' in element ? [element.naturalWidth, element.naturalHeight] : [element.width, element.height];
}

export function createLiveTexture(element: Showable, options: TextureFromOptions): Texture {
  const video = 'videoWidth' in element ? element : undefined;
  const { live = Boolean(video) || 'getContext' in element, key = typeTagOf(element), pixelArt, density } = options;
  const [width, height] = sizeOf(element);
  if (width === 0 || height === 0) {
    throw new RangeError(
      `textureFrom: the ${typeTagOf(element)} has no size yet. Wait until it has loaded, as "loadeddata" or decode() tells`,
    );
  }
  checkImageSize(width, height);
  // A copy of our own stays the same size, and holds still while a frame is drawn.
  const copy = createScratch(width, height, !video);
  if (!copy) throw new Error('textureFrom: this browser gives no 2D canvas');

  let shown = '';
  const refresh = (): void => {
    const moment = video ? `${video.currentTime} ${video.readyState} ${video.seeking}` : '';
    if (
      (video && moment === shown) ||
      sizeOf(element).includes(0) ||
      (video && video.readyState < video.HAVE_CURRENT_DATA)
    )
      return;
    shown = moment;
    copy.clearRect(0, 0, width, height);
    copy.drawImage(element, 0, 0, width, height);
    source.revision = (source.revision ?? 0) + 1;
  };
  const traits = video && live ? { unreadable: true } : { context: copy };
  const source: TextureSource = {
    image: copy.canvas,
    width,
    height,
    pixelArt,
    density,
    ...traits,
    refresh: live ? refresh : undefined,
  };
  refresh();
  return new Texture(key, source);
}
