import type { Surface } from '../quad-list.js';
import type { RenderTarget, RenderTargets } from '../render-targets.js';
import type { Drawable, Texture, TextureSource } from '../texture.js';
import type { Picture } from './picture.js';

/** The render target that holds a render texture's pixels. */
export interface Backing {
  readonly target: RenderTarget;
  readonly owner: RenderTargets;
  /** The targets that the renderer used at the time. They differ from `owner` if they could not draw the picture. */
  readonly preferred: RenderTargets;
  /** What the pixels show, or undefined if that is not known. */
  picture: Picture | undefined;
}

/**
 * The image of a render texture. It forwards to the image of its render target, so a renderer finds the pixels in its
 * own memory, and needs no code for render textures.
 */
export class RenderSource implements TextureSource {
  /** The size and the settings for drawing into the texture. */
  readonly surface: Surface;
  readonly pixelArt: boolean | undefined;
  readonly density: number;
  /** This keeps renderers from making copies, such as mipmaps, which would each need a read-back. */
  readonly unreadable = true;
  revision = 0;
  released = false;
  /** The picture that `revision` stands for. */
  selected: Picture | undefined;
  backing: Backing | undefined;

  constructor(surface: Surface, pixelArt: boolean | undefined) {
    this.surface = surface;
    this.pixelArt = pixelArt;
    this.density = surface.scaleX;
  }

  get image(): Drawable | null {
    return this.#pixels?.image ?? null;
  }

  /** A framebuffer can be larger than the texture's region. */
  get width(): number {
    return (this.#pixels ?? this.surface).width;
  }

  get height(): number {
    return (this.#pixels ?? this.surface).height;
  }

  get context(): CanvasRenderingContext2D | undefined {
    return this.#pixels?.context;
  }

  get block(): TextureSource | undefined {
    return this.#pixels?.block;
  }

  get resident(): object | undefined {
    return (this.#pixels as { resident?: object } | undefined)?.resident;
  }

  /** What the pixels show. Those of a lost context show nothing. */
  get drawn(): Picture | undefined {
    return this.backing?.owner.isLost ? undefined : this.backing?.picture;
  }

  /** This marks the image as live, so that a path which is painted with it lists it. */
  refresh(): void {}

  /** Makes a picture the one that lists show. */
  select(picture: Picture): void {
    if (picture !== this.selected) this.revision++;
    this.selected = picture;
    picture.isOpen = false;
  }

  /** Frees the pixels. They are drawn again if a restore brings the texture back. */
  releaseBacking(): void {
    this.backing?.owner.release(this.backing.target);
    this.backing = undefined;
  }

  get #pixels(): TextureSource | undefined {
    return this.backing?.target.texture.source;
  }
}

/** Whether a value is a whole render texture, and not a frame of one. */
export function isRenderTexture(value: unknown): value is Texture & { readonly source: RenderSource } {
  return (value as Texture | undefined)?.source instanceof RenderSource && !(value as Texture).key.includes('#');
}
