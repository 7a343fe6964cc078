import type { FontFaceInfo, Video } from '../../engine/assets/media.js';
import type { TextureSource } from '../../engine/drawing/texture.js';
import type { SoundHost } from './sound-host.js';

/** File operations that need a browser page. When a method's signal is aborted, it stops or frees what it created. */
export interface PageMedia {
  /** `size` is given only for an SVG, which is rasterised at that size. */
  decodeImage(bytes: Uint8Array, size?: { width: number; height: number }): Promise<TextureSource>;
  /**
   * Loads through an `<img>` when `fetch` is blocked. The image can be drawn, but reading its pixels may be forbidden.
   */
  loadImage(url: URL, signal: AbortSignal): Promise<TextureSource>;
  /** Returns a copy of the image in which the colour key, given as 0xRRGGBB, is transparent. */
  clearColor(source: TextureSource, color: number): Promise<TextureSource>;
  loadVideo(key: string, source: Blob | URL, signal: AbortSignal): Promise<Video>;
  addFont(face: FontFaceInfo, source: Uint8Array | URL, signal: AbortSignal): Promise<void>;
  /** `css` is undefined if the style sheet could not be fetched. It is then added with a `<link>`. */
  addStyles(url: URL, css: string | undefined, signal: AbortSignal): Promise<void>;
  runScript(url: URL, signal: AbortSignal): Promise<void>;
  runJsonp(url: URL, callback: string, signal: AbortSignal): Promise<unknown>;
}

/** The part of `PageMedia` that Node also supports when it has a canvas. */
export interface PixelMedia extends Pick<PageMedia, 'decodeImage' | 'clearColor' | 'addFont'> {
  createContext(width: number, height: number): CanvasRenderingContext2D;
}

/** How a host (a browser or Node) reads files. Error messages are appended to "cannot load ...: ". */
export interface FileHost {
  /** Works like the global `fetch`. In Node it also reads `file:` URLs. */
  fetch(url: URL, request: RequestInit): Promise<Response>;
  /** `page` and `sounds` are undefined in Node, which reads only image sizes and sound durations. */
  readonly page?: PageMedia;
  readonly sounds?: SoundHost;
  /** Set only in Node, for a game that will be rendered. */
  readonly pixels?: PixelMedia;
  /** Set only in Node. Lists the files in a folder on disk. */
  readonly listFolder?: (folder: URL) => Promise<string[]>;
  warn(message: string): void;
}
