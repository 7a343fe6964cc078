import type { Renderer } from '../../engine/drawing/renderer.js';
import { aRenderer, type BaseGameOptions, readOptions } from '../../engine/game/options.js';
import { aBoolean, aboveZero, aString, oneOf, type Rule } from '../../engine/rules.js';
import type { LoadingScreen } from './files/loading-screen.js';
import { type Mount, ROOT_ATTRIBUTE, SuppliedMount, WrappedMount } from './screen/mount.js';
import type { ScreenSettings } from './screen/page-screen.js';

/** Options for `createGame`. */
export interface GameOptions extends BaseGameOptions {
  /** The element to add the game to, or a CSS selector for that element. The default is the page's body. */
  readonly parent?: HTMLElement | string;
  /**
   * Your own canvas, to use instead of `parent`. The game takes the canvas's size unless `width` and `height` are set.
   * The renderer cannot change on such a canvas.
   */
  readonly canvas?: HTMLCanvasElement;
  /** The default is `'auto'`, which starts with Canvas2D. Each built-in renderer falls back to the other. */
  readonly renderer?: 'auto' | 'canvas2d' | 'webgl' | Renderer;
  /** Forces one of the Canvas2D renderer's two drawing paths. By default both are timed, and the faster one is used. */
  readonly canvasPath?: 'auto' | 'compositor' | 'drawImage';
  /**
   * `'contain'` scales the game to fit its parent. `'resize'` changes the game's size to fill its parent. The default
   * is `'none'`.
   */
  readonly fit?: 'none' | 'contain' | 'resize';
  /** Device pixels per CSS pixel. The default is the screen's `devicePixelRatio`. */
  readonly pixelRatio?: number;
  /** The game's accessible name, which screen readers announce. */
  readonly label?: string;
  /** The game's ARIA role. The default is `'application'`, which makes screen readers pass key presses to the game. */
  readonly role?: string;
  /**
   * Whether the game takes the keyboard focus at the start. By default it does so if no other element has the focus and
   * the page is not in an iframe.
   */
  readonly autoFocus?: boolean;
  /** Replaces the default progress bar that is shown while a scene loads. `false` shows nothing. */
  readonly loadingScreen?: LoadingScreen | false;
  /**
   * Opens the inspector beside the game, and implies `record`. Without this option, the inspector's code is not loaded.
   */
  readonly inspect?: boolean;
}

const aParent: Rule = {
  expects: 'an element or a selector',
  accepts: (value) => typeof value === 'string' || (value as Node | null)?.nodeType === Node.ELEMENT_NODE,
};
const aCanvas: Rule = {
  expects: 'a canvas element',
  accepts: (value) => (value as Element | null)?.localName === 'canvas',
};

export function readGameOptions(options: GameOptions): ScreenSettings {
  const settings = readOptions('createGame', options, {
    parent: aParent,
    canvas: aCanvas,
    renderer: aRenderer,
    canvasPath: oneOf('auto', 'compositor', 'drawImage'),
    fit: oneOf('none', 'contain', 'resize'),
    pixelRatio: aboveZero,
    label: aString,
    role: aString,
    autoFocus: aBoolean,
    inspect: aBoolean,
    loadingScreen: {
      expects: 'a function, or false',
      accepts: (value) => value === false || typeof value === 'function',
    },
  });
  const { canvas, parent, fit = 'none', pixelRatio, canvasPath = 'auto' } = options;
  if (canvas && parent) throw new TypeError('createGame: give the option "canvas" or "parent", not both');
  if (canvas && fit !== 'none') {
    throw new TypeError('createGame: the option "fit" needs "parent". Size your canvas with CSS');
  }
  const width = options.width ?? (canvas?.width || settings.width);
  const height = options.height ?? (canvas?.height || settings.height);
  return { ...settings, width, height, fit, pixelRatio, canvasPath };
}

function findParent(selector: string): HTMLElement {
  let found: HTMLElement | null = null;
  try {
    found = document.querySelector(selector);
  } catch (cause) {
    throw new TypeError(`createGame: the option "parent" is "${selector}", which is not a valid selector`, { cause });
  }
  if (found) return found;
  throw new Error(`createGame: the option "parent" is "${selector}", but nothing in the page matches it yet`);
}

export function mountGame({ canvas, parent = 'body', fit = 'none', label, role }: GameOptions): Mount {
  if (canvas?.hasAttribute(ROOT_ATTRIBUTE)) {
    throw new Error('createGame: another game is using this canvas. Destroy that game first, or abort its "signal"');
  }
  if (canvas) return new SuppliedMount(canvas, { label, role });
  return new WrappedMount(typeof parent === 'string' ? findParent(parent) : parent, fit, { label, role });
}
