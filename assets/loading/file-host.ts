import type { Face, Video } from '../../engine/assets/media.js';
import type { TextureSource } from '../../engine/drawing/texture.js';
import type { SoundHost } from './sound-host.js';

/** What only a page can do with files. Each takes a signal, on which it gives up or lets go of what it made. */
export interface PageMedia {
  /** `size` is given for SVG, which is drawn at that. */
  decodeImage(bytes: Uint8Array, size?: { width: number; height: number }): Promise<TextureSource>;
  /** For where `fetch` cannot go. Such an image can be shown, but its pixels may be closed to the page. */
  loadImage(url: URL, signal: AbortSignal): Promise<TextureSource>;
  /** A copy of an image in which one colour, as 0xRRGGBB, is transparent. */
  clearColor(source: TextureSource, color: number): Promise<TextureSource>;
  loadVideo(key: string, source: Blob | URL, signal: AbortSignal): Promise<Video>;
  addFont(face: Face, source: Uint8Array | URL, signal: AbortSignal): Promise<void>;
  /** `css` is undefined if it could not be fetched. */
  addStyles(url: URL, css: string | undefined, signal: AbortSignal): Promise<void>;
  runScript(url: URL, signal: AbortSignal): Promise<void>;
  runJsonp(url: URL, callback: string, signal: AbortSignal): Promise<unknown>;
}

/** The part of that which Node can do too, if it has a canvas. */
export interface PixelMedia extends Pick<PageMedia, 'decodeImage' | 'clearColor' | 'addFont'> {
  createContext(width: number, height: number): CanvasRenderingContext2D;
}

/** A host's ways to get at files. Their errors finish "cannot load ...: ". */
export interface FileHost {
  /** As the global one, but in Node it also reads `file:` addresses. */
  fetch(url: URL, request: RequestInit): Promise<Response>;
  /** Both are undefined in Node, which reads only sizes and lengths. */
  readonly page?: PageMedia;
  readonly sounds?: SoundHost;
  /** Only in Node, for a game that is to be drawn. */
  readonly pixels?: PixelMedia;
  warn(message: string): void;
}
