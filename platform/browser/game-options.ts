import type { Renderer } from '../../engine/drawing/renderer.js';
import { aRenderer, type BaseGameOptions, readOptions } from '../../engine/game/options.js';
import { aBoolean, aboveZero, aString, oneOf, type Rule } from '../../engine/rules.js';
import type { LoadingScreen } from './files/loading-screen.js';
import { type Mount, ROOT_ATTRIBUTE, SuppliedMount, WrappedMount } from './screen/mount.js';
import type { ScreenSettings } from './screen/page-screen.js';

/** For `createGame`. */
export interface GameOptions extends BaseGameOptions {
  /** The element to add the game to, or a selector for it. The body unless set. */
  readonly parent?: HTMLElement | string;
  /** A canvas of your own, instead of `parent`. It gives the size unless that is set. Its renderer never changes. */
  readonly canvas?: HTMLCanvasElement;
  /** `'auto'` unless set, which starts on Canvas2D. Either built-in one falls back to the other. */
  readonly renderer?: 'auto' | 'canvas2d' | 'webgl' | Renderer;
  /** Forces one of Canvas2D's two ways of drawing. Unless set, the cheaper is found by measuring. */
  readonly canvasPath?: 'auto' | 'compositor' | 'drawImage';
  /** `'contain'` scales the game to fit its parent, and `'resize'` changes its size to fill it. `'none'` unless set. */
  readonly fit?: 'none' | 'contain' | 'resize';
  /** Device pixels to a CSS pixel. The screen's own unless set. */
  readonly pixelRatio?: number;
  /** What screen readers call the game. */
  readonly label?: string;
  /** Its ARIA role. `'application'` unless set, which has screen readers pass keys on. */
  readonly role?: string;
  /** Whether it takes the focus, and so the keys, at the start. Unless set, it does if nothing else has it, outside a frame. */
  readonly autoFocus?: boolean;
  /** What is shown while a scene loads, in place of the usual bar. False shows nothing. */
  readonly loadingScreen?: LoadingScreen | false;
  /** Opens the inspector beside the game, which implies `record`. A game without it fetches none of its code. */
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
      accepts: (given) => given === false || typeof given === 'function',
    },
  });
  const { canvas, parent, fit = 'none', pixelRatio, canvasPath = 'auto' } = options;
  if (canvas && parent) throw new TypeError('createGame: give the option "canvas" or "parent", not both');
  if (canvas && fit !== 'none') {
    throw new TypeError('createGame: the option "fit" needs "parent". Size a canvas of your own with CSS');
  }
  if (canvas?.hasAttribute(ROOT_ATTRIBUTE)) {
    throw new Error('createGame: another game is using this canvas. Destroy that game first');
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
  if (canvas) return new SuppliedMount(canvas, { label, role });
  return new WrappedMount(typeof parent === 'string' ? findParent(parent) : parent, fit, { label, role });
}
