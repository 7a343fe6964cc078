import { QuadBatcher } from '../../renderers/webgl/quad-batcher.js';
import { contextOf } from '../core/create-canvas.js';
import { QuadCollector } from '../drawing/quad-collector.js';
import { releaseImage } from '../drawing/textures.js';
import { Matrix2D } from '../geometry/matrix-2d.js';
import type { Bitmap } from './bitmap.js';
import type { Container } from './container.js';
import { DisplayObject } from './display-object.js';
import type { ImageSource } from './image-region.js';
import { Stage } from './stage.js';

/** Options for the `StageGL` constructor. */
export interface StageGLOptions {
  /** Smooths scaled and rotated images. Without it, sampling is nearest-neighbour. */
  readonly antialias?: boolean;
  /** Lets the page show through where the clear colour is not opaque. */
  readonly transparent?: boolean;
  /** Needed for `toDataURL`, and for turning `autoClear` off. */
  readonly preserveBuffer?: boolean;
  /** Without this, semi-transparent pixels on a transparent stage are too dark. */
  readonly premultiply?: boolean;
  readonly autoPurge?: number;
}

/** Each channel is from 0 to 1. */
type Channels = Record<'r' | 'g' | 'b' | 'a', number>;

function readColor(color: string | number): Channels {
  let [r, g, b, a] = [0, 0, 0, 0];
  if (typeof color !== 'string') [r, g, b, a] = [24, 16, 8, 0].map((shift) => (color >>> shift) & 255);
  else if (color[0] === '#') {
    const digits = color.length === 4 ? color.replace(/\w/g, '$&$&') : color;
    [r, g, b, a] = [1, 3, 5, 7].map((at) => Number.parseInt(digits.slice(at, at + 2), 16));
  } else if (color.startsWith('rgba(')) {
    [r, g, b, a] = color.slice(5, -1).split(',').map(Number);
    a *= 255;
  }
  return { r: r / 255 || 0, g: g / 255 || 0, b: b / 255 || 0, a: a / 255 || 0 };
}

/**
 * A stage that is drawn by the engine's WebGL renderer. As in the original, it shows only images, sprites, bitmap text
 * and caches, with no masks, shadows or composite operations. Without WebGL 2 it is drawn as a `Stage` is.
 */
export class StageGL extends Stage {
  vocalDebug = false;
  isCacheControlled = false;
  /** @internal */
  _antialias: boolean;
  /** @internal */
  _transparent: boolean;
  /** @internal */
  _autoPurge = 1200;
  /** @internal */
  _viewportWidth = 0;
  /** @internal */
  _viewportHeight = 0;
  /** @internal */
  _clearColor: Channels = { r: 0.5, g: 0.5, b: 0.5, a: 0 };
  /** @internal */
  _webGLContext: WebGL2RenderingContext | null = null;
  /** @internal */
  _$collector = new QuadCollector();
  /** @internal Recreated after the context is lost. */
  _$batcher: QuadBatcher | undefined = undefined;

  constructor(canvas?: HTMLCanvasElement | string | null, options?: StageGLOptions) {
    super(canvas);
    if (options !== undefined && typeof options !== 'object') throw 'Invalid options object';
    const { antialias, transparent, preserveBuffer, premultiply, autoPurge } = options ?? {};
    this._antialias = !!antialias;
    this._transparent = !!transparent;
    this.autoPurge = autoPurge as number;
    if (!this.canvas) return;
    // The renderer antialiases edges itself.
    const attributes: WebGLContextAttributes = {
      alpha: !!transparent,
      premultipliedAlpha: !!premultiply,
      preserveDrawingBuffer: !!preserveBuffer,
      antialias: false,
      depth: false,
    };
    this._webGLContext = this.canvas.getContext('webgl2', attributes);
    this.updateViewport(this.canvas.width, this.canvas.height);
    this.canvas.addEventListener('webglcontextlost', (event) => {
      event.preventDefault();
      this._$batcher = undefined;
    });
  }

  static isWebGLActive(context: unknown): boolean {
    return !!context && /^\[object WebGL/.test(`${context}`);
  }

  get isWebGL(): boolean {
    return !!this._webGLContext;
  }

  /** Stored but unused: the renderer always frees textures that it has not drawn for several seconds. */
  get autoPurge(): number {
    return this._autoPurge;
  }

  set autoPurge(draws: number) {
    const given = Number.isNaN(Number(draws)) ? 1200 : Number(draws);
    this._autoPurge = given === -1 ? given : Math.max(given, 10);
  }

  /** Takes `#rgb`, `#rrggbb`, `#rrggbbaa`, `rgba(...)` or the number `0xrrggbbaa`. */
  setClearColor(color: string | number): void {
    this._clearColor = readColor(color);
  }

  /** Call this after resizing the canvas. */
  updateViewport(width: number, height: number): void {
    this._viewportWidth = width | 0;
    this._viewportHeight = height | 0;
  }

  /** Frees the GPU texture of an image, or of every image that an object shows. It is uploaded again if it is drawn. */
  releaseTexture(item?: DisplayObject | ImageSource | null): void {
    if (!item) return;
    const {
      children = [],
      cacheCanvas,
      image,
      spriteSheet,
    } = item as Container & Bitmap & { spriteSheet?: { _images: [] } };
    for (const child of children) this.releaseTexture(child);
    for (const each of [item, cacheCanvas, image, ...(spriteSheet?._images ?? [])]) releaseImage(each as ImageSource);
  }

  override clear(): void {
    if (this._webGLContext) this._$drawObjects([], true);
    else super.clear();
  }

  override draw(context: CanvasRenderingContext2D | WebGL2RenderingContext, ignoreCache?: boolean): boolean {
    if (context !== this._webGLContext) return super.draw(context as CanvasRenderingContext2D, ignoreCache);
    this._$drawObjects([this], false);
    return true;
  }

  override toString(): string {
    return `[StageGL (name=${this.name})]`;
  }

  /** @internal */
  override _$render(): void {
    // Animate creates plain stages whose prototype is a StageGL with no canvas.
    if (this._webGLContext) this._$drawObjects([this], this.autoClear);
    else if (contextOf(this.canvas)) super._$render();
  }

  /** @internal */
  _$drawObjects(objects: readonly DisplayObject[], clears: boolean): void {
    const { _webGLContext: gl, _$collector: collector } = this;
    if (!gl || gl.isContextLost()) return;
    const { r, g, b, a } = this._clearColor;
    const bytes = [this._transparent ? 1 - a : 0, r, g, b].map((fraction) => Math.round(fraction * 255));
    const background = bytes.reduce((color, byte) => (color << 8) | byte);
    DisplayObject._snapToPixelEnabled = false;
    collector.begin(this._viewportWidth, this._viewportHeight, background, !this._antialias);
    collector.add(objects, 0, objects.length, Matrix2D.identity, 1);
    for (const source of collector.images) {
      // A page sets `_invalid` to signal that it has drawn on a canvas.
      const image = source.image as { _invalid?: boolean };
      if (image._invalid || 'videoWidth' in image) source.revision++;
      image._invalid &&= false;
    }
    this._$batcher ??= new QuadBatcher(gl, console.warn);
    this._$batcher.draw(collector.list, clears);
  }

  static {
    // These methods tune the original's renderer, so they do nothing here.
    for (const name of 'purgeTextures protectTextureSlot updateSimultaneousTextureCount setTextureParams'.split(' '))
      Reflect.set(StageGL.prototype, name, () => {});
  }
}
