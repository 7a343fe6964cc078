import { type Drawable, Texture, type TextureSource } from '../../engine/drawing/texture.js';
import { heightOf, type ImageRegion, type ImageSource, widthOf } from '../display/image-region.js';

/** One of the page's images, as a texture source for the engine's renderers. */
export interface PageImage extends TextureSource {
  readonly image: Drawable;
  readonly url: string | undefined;
  /** The textures cut from this image, keyed by the pixel index of their top left corner. */
  readonly textures: Map<number, Texture[]>;
  revision: number;
  /** The last collection pass that used this image. */
  lastSeenPass: number;
}

/** Without a limit, a scrolling `sourceRect` would create textures forever. */
const MAX_TEXTURES_PER_IMAGE = 4096;

const pageImages = new WeakMap<ImageSource, PageImage>();

/** Makes the renderers free their copies of an image. They copy it again if it is drawn again. */
export function releaseImage(image: ImageSource): void {
  const source = pageImages.get(image);
  if (source) source.released = true;
  pageImages.delete(image);
}

/** Returns the source for an image. A change of size or URL makes a new source, and is checked once per pass. */
export function pageImageOf(image: ImageSource, pass: number): PageImage {
  let source = pageImages.get(image);
  if (source?.lastSeenPass === pass) return source;
  const [width, height, url] = [widthOf(image), heightOf(image), (image as HTMLImageElement).currentSrc];
  if (source?.width !== width || source.height !== height || source.url !== url) {
    releaseImage(image);
    source = { image: image as Drawable, width, height, url, textures: new Map(), revision: 0, lastSeenPass: 0 };
    pageImages.set(image, source);
  }
  return source;
}

export function textureOf(source: PageImage, region: ImageRegion): Texture {
  const { sourceX: x, sourceY: y, sourceWidth: width, sourceHeight: height } = region;
  const corner = x + y * source.width;
  const textures = source.textures.get(corner) ?? [];
  for (const texture of textures)
    if (texture.region.width === width && texture.region.height === height) return texture;
  if (source.textures.size + textures.length > MAX_TEXTURES_PER_IMAGE) source.textures.clear();
  const texture = new Texture(source.url ?? 'a canvas', source, { x, y, width, height });
  source.textures.set(corner, [...(source.textures.get(corner) ?? []), texture]);
  return texture;
}
