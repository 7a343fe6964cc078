import { contentBoxOf, fittedScale } from '../input/pointer-position.js';

export type Fit = 'none' | 'contain' | 'resize';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The DOM elements through which a game is attached to the page. */
export interface Mount {
  /** The element that has the listeners, the focus and the ARIA label. It stays when the canvas is replaced. */
  readonly root: HTMLElement;
  readonly canvas: HTMLCanvasElement;
  /** Replaces the canvas. This method is missing if the page supplied the canvas. */
  replace?(canvas: HTMLCanvasElement): void;
  /** Lays out the elements for a game of this size, and returns the size in CSS pixels to draw the game at. */
  layOut(game: Size): Size;
  remove(): void;
}

/** The game's ARIA role and accessible name. */
export interface AriaOptions {
  readonly role?: string;
  readonly label?: string;
}

/** Marks a game's root element, so that two games never share a canvas. */
export const ROOT_ATTRIBUTE = 'data-kinora';

/** Gives the game the keyboard focus, without scrolling and without a focus ring. */
export function focusQuietly(root: HTMLElement): void {
  root.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
}

function markAsRoot(root: HTMLElement, { role, label }: AriaOptions): void {
  root.setAttribute(ROOT_ATTRIBUTE, '');
  if (!root.hasAttribute('tabindex')) root.tabIndex = 0;
  // The `application` role makes screen readers pass key presses to the game.
  if (role !== undefined || !root.hasAttribute('role')) root.setAttribute('role', role ?? 'application');
  if (label !== undefined || !root.hasAttribute('aria-label')) root.setAttribute('aria-label', label ?? 'Game');
  // A touch goes to the game and does not scroll the page, unless the page's own styles set `touch-action`.
  if (['auto', ''].includes(getComputedStyle(root).touchAction)) root.style.touchAction = 'none';
}

/** The height of the body's margins, borders and padding. By default a page has a margin of 8 px. */
function spaceAroundBody(): number {
  const style = getComputedStyle(document.body);
  const { marginTop, marginBottom, borderTopWidth, borderBottomWidth, paddingTop, paddingBottom } = style;
  const lengths = [marginTop, marginBottom, borderTopWidth, borderBottomWidth, paddingTop, paddingBottom];
  return lengths.reduce((sum, length) => sum + Number.parseFloat(length), 0);
}

/** A wrapper element that Kinora creates, with a canvas inside. */
export class WrappedMount implements Mount {
  readonly root = document.createElement('div');
  canvas = document.createElement('canvas');
  readonly #fit: Fit;

  constructor(parent: HTMLElement, fit: Fit, aria: AriaOptions) {
    this.#fit = fit;
    this.root.style.cssText = 'position:relative;user-select:none;-webkit-user-select:none;outline-offset:-2px';
    // The canvas has its old size until the next layout. Without clipping, a phone would zoom out to show all of it.
    if (fit !== 'none') this.root.style.cssText += ';width:100%;height:100%;min-width:0;min-height:0;overflow:clip';
    this.canvas.style.cssText = fit === 'none' ? 'display:block' : 'position:absolute';
    this.root.append(this.canvas);
    parent.append(this.root);
    markAsRoot(this.root, aria);
  }

  replace(canvas: HTMLCanvasElement): void {
    for (const { name, value } of this.canvas.attributes) if (name !== 'style') canvas.setAttribute(name, value);
    canvas.style.cssText = this.canvas.style.cssText;
    this.canvas.replaceWith(canvas);
    this.canvas = canvas;
  }

  layOut(game: Size): Size {
    const { root, canvas } = this;
    if (this.#fit === 'none') {
      root.style.width = 'fit-content';
      Object.assign(canvas.style, { width: `${game.width}px`, height: `${game.height}px` });
      return game;
    }
    // The body is only as high as its content, so use the window's height instead.
    if (root.parentNode === document.body) root.style.height = `calc(100dvh - ${spaceAroundBody()}px)`;
    // The aspect ratio gives the wrapper a height if its parent has no height of its own.
    root.style.aspectRatio ||= `${game.width} / ${game.height}`;
    if (this.#fit === 'contain') root.style.aspectRatio = `${game.width} / ${game.height}`;
    const scale = Math.min(root.clientWidth / game.width, root.clientHeight / game.height) || 1;
    const width = Math.round(game.width * scale);
    const height = Math.round(game.height * scale);
    // Use whole pixels, or the browser would blur the canvas.
    const left = Math.floor((root.clientWidth - width) / 2);
    const top = Math.floor((root.clientHeight - height) / 2);
    Object.assign(canvas.style, { width: `${width}px`, height: `${height}px`, left: `${left}px`, top: `${top}px` });
    return { width, height };
  }

  remove(): void {
    this.root.remove();
  }
}

/** A canvas that the page supplied. The page's styles position it, and may stretch it. */
export class SuppliedMount implements Mount {
  readonly root: HTMLCanvasElement;
  readonly canvas: HTMLCanvasElement;
  readonly #attributesBefore: [string, string | null][];
  readonly #stylesBefore: [string, string][];
  #hasFallbackWidth = false;

  constructor(canvas: HTMLCanvasElement, aria: AriaOptions) {
    const attributes = [ROOT_ATTRIBUTE, 'tabindex', 'role', 'aria-label', 'width', 'height'];
    const styles = ['touch-action', 'contain', 'contain-intrinsic-size', 'aspect-ratio', 'image-rendering'];
    this.root = this.canvas = canvas;
    this.#attributesBefore = attributes.map((name) => [name, canvas.getAttribute(name)]);
    this.#stylesBefore = styles.map((name) => [name, canvas.style.getPropertyValue(name)]);
    markAsRoot(canvas, aria);
  }

  layOut(game: Size): Size {
    const { canvas } = this;
    const { style } = canvas;
    // On a high-DPI screen the canvas has more pixels. This keeps its natural size, and overrides none of the page's
    // rules.
    style.contain = 'size';
    style.containIntrinsicSize = `${game.width}px ${game.height}px`;
    style.aspectRatio = `${game.width} / ${game.height}`;
    this.#removeFallbackWidth();
    const computed = getComputedStyle(canvas);
    // Before Safari 17 there is no `contain-intrinsic-size`, so a canvas collapses unless the page gives it a size.
    const lacksNaturalSize = canvas.isConnected && !/px/.test(computed.containIntrinsicSize);
    if (lacksNaturalSize && !style.width && contentBoxOf(canvas).width < 1) {
      this.#hasFallbackWidth = true;
      style.width = `${game.width}px`;
    }
    const shown = contentBoxOf(canvas);
    // A canvas that is hidden, or is not in the page, may still be used as an image.
    if (shown.width < 1 || shown.height < 1) return game;
    const scale = fittedScale(computed.objectFit, shown.width / game.width, shown.height / game.height);
    return scale ? { width: game.width * scale, height: game.height * scale } : shown;
  }

  #removeFallbackWidth(): void {
    if (this.#hasFallbackWidth) this.canvas.style.width = '';
    this.#hasFallbackWidth = false;
  }

  remove(): void {
    const { canvas } = this;
    this.#removeFallbackWidth();
    for (const [name, value] of this.#stylesBefore) canvas.style.setProperty(name, value);
    if (canvas.getAttribute('style') === '') canvas.removeAttribute('style');
    for (const [name, value] of this.#attributesBefore) {
      if (value === null) canvas.removeAttribute(name);
      else canvas.setAttribute(name, value);
    }
  }
}
