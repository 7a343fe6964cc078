import type { PixelMedia } from '../../../assets/loading/file-host.js';
import type { FontFaceInfo } from '../../../engine/assets/media.js';
import { messageOf } from '../../../engine/describe.js';
import type { TextureSource } from '../../../engine/drawing/texture.js';
import { withCanvasFactory } from '../../../renderers/scratch-canvas.js';
import { clearColor } from '../../browser/files/clear-color.js';
import { placeImage, withoutPlacement } from './image-placement.js';

type Library = typeof import('@napi-rs/canvas');

/** Provides one game with canvases, image decoding and fonts in Node, through `@napi-rs/canvas`. */
export class NodeCanvas implements PixelMedia {
  /** Increases whenever a font is added or removed. */
  fontChanges = 0;
  readonly #library: Library;

  /** @internal */
  constructor(library: unknown) {
    this.#library = library as Library;
  }

  readonly createContext = (width: number, height: number): CanvasRenderingContext2D =>
    this.#library.createCanvas(width, height).getContext('2d') as unknown as CanvasRenderingContext2D;

  /** Runs `work` so that the engine's drawing code creates its canvases here. */
  withCanvases<Result>(work: () => Result): Result {
    return withCanvasFactory(this.createContext, work);
  }

  toPng({ canvas }: CanvasRenderingContext2D): Promise<Uint8Array> {
    return (canvas as unknown as InstanceType<Library['Canvas']>).encode('png');
  }

  async decodeImage(bytes: Uint8Array, size?: { width: number; height: number }): Promise<TextureSource> {
    const image = await this.#library.loadImage(Buffer.from(withoutPlacement(bytes))).catch((cause) => {
      throw new Error('the image is damaged, or has a format that @napi-rs/canvas cannot decode', { cause });
    });
    // A vector image is rasterised again at the requested size.
    if (size) await Object.assign(image, size).decode();
    const decoded = size ?? image;
    const { width, height, matrix } = placeImage(bytes, decoded);
    const context = this.createContext(width, height);
    context.setTransform(...matrix);
    context.drawImage(image as unknown as ImageBitmap, 0, 0, decoded.width, decoded.height);
    return { image: context.canvas, width, height };
  }

  async clearColor(source: TextureSource, color: number): Promise<TextureSource> {
    return this.withCanvases(() => clearColor(source, color));
  }

  async addFont(
    { family, ...descriptors }: FontFaceInfo,
    source: Uint8Array | URL,
    signal: AbortSignal,
  ): Promise<void> {
    if (signal.aborted) return;
    const fonts = this.#library.GlobalFonts;
    const key = fonts.register(
      Buffer.from(source as Uint8Array),
      family,
      descriptors as Parameters<typeof fonts.register>[2],
    );
    if (!key) throw new Error('the font is damaged, or has a format that @napi-rs/canvas cannot read');
    this.fontChanges++;
    signal.addEventListener('abort', () => {
      fonts.remove(key);
      this.fontChanges++;
    });
  }
}

/** Loads the optional canvas package. If that fails, returns an error, to be thrown when a test needs a canvas. */
export async function findCanvas(): Promise<NodeCanvas | Error> {
  try {
    return new NodeCanvas(await import('@napi-rs/canvas'));
  } catch (cause) {
    const isMissing = (cause as NodeJS.ErrnoException).code === 'ERR_MODULE_NOT_FOUND';
    const reason = isMissing ? '' : `. It did not load: ${messageOf(cause)}`;
    return new Error(`to draw in Node, run "npm install --save-dev @napi-rs/canvas"${reason}`, { cause });
  }
}
