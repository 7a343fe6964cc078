import type { Mirrored } from '../../../engine/drawing/page-mirror.js';
import type { Overlay } from '../../../engine/game/host.js';
import type { Rectangle } from '../../../engine/geometry/box.js';
import type { Followers } from '../../../renderers/elements/followers.js';
import type { StandIns } from '../../../renderers/elements/stand-ins.js';
import { type Extras, extraOf } from '../../../renderers/extras.js';
import { pictureBox } from '../input/pointer-position.js';
import type { Mount } from './mount.js';

const MOST_MESSAGES = 5;

export interface OverlayEvents {
  warn(message: string): void;
  activated(entity: number): void;
}

/** A layer of elements that lies exactly over the game's picture. */
export class PageOverlay implements Overlay {
  readonly element = document.createElement('div');
  readonly #mount: Mount;
  readonly #extras: Extras;
  readonly #events: OverlayEvents;
  #followers: Followers | undefined;
  #standIns: StandIns | undefined;
  /** It must be in the page before it has anything to say, or screen readers miss it. */
  readonly #messages = document.createElement('div');
  readonly #toCss = new Float64Array(2);
  readonly #words = { role: '', label: '', disabled: false };
  readonly #ownCursor: string;
  #cursor = '';
  #frame = 1;
  #alignedIn = 0;

  constructor(mount: Mount, extras: Extras, events: OverlayEvents) {
    this.#mount = mount;
    this.#ownCursor = mount.root.style.cursor;
    this.#extras = extras;
    this.#events = events;
    this.element.style.cssText = 'position:absolute;width:0;height:0;overflow:hidden;overflow:clip;pointer-events:none';
    this.#messages.style.cssText =
      'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';
    this.#messages.setAttribute('aria-live', 'polite');
    this.element.append(this.#messages);
    mount.canvas.after(this.element);
  }

  follow(item: Mirrored, element: object | string, anchorX: number, anchorY: number): void {
    this.#alignOnce();
    this.#followers ??= new (extraOf(this.#extras, 'Followers'))(this.element, this.#events.warn);
    this.#followers.follow(item, element, anchorX, anchorY, this.#toCss, this.#frame);
  }

  describe(item: Mirrored, box: Rectangle, role: string, label: string, disabled: boolean): void {
    this.#alignOnce();
    this.#words.role = role;
    this.#words.label = label;
    this.#words.disabled = disabled;
    this.#standIns ??= new (extraOf(this.#extras, 'StandIns'))(this.element, this.#events.activated);
    this.#standIns.describe(item, box, this.#words, this.#toCss, this.#frame);
  }

  finish(cursor: string): void {
    const { root } = this.#mount;
    const focused = this.element.querySelector(':focus');
    this.#followers?.sweep(this.#frame);
    this.#standIns?.sweep(this.#frame);
    this.#frame++;
    // When what had the focus goes, the game keeps it, and so keeps its keys.
    if (focused && !(this.element.contains(focused) && focused.getClientRects().length > 0))
      root.focus({ preventScroll: true });
    if (cursor !== this.#cursor) root.style.cursor = cursor || this.#ownCursor;
    this.#cursor = cursor;
  }

  /** Each message is a new element, so that one which is repeated is said again. */
  announce(message: string): void {
    this.#messages.append(Object.assign(document.createElement('div'), { textContent: message }));
    if (this.#messages.childElementCount > MOST_MESSAGES) this.#messages.firstElementChild?.remove();
  }

  close(): void {
    this.finish('');
    this.element.remove();
  }

  /** The page may move the canvas at any time, so this is done in each frame that has anything to place. */
  #alignOnce(): void {
    if (this.#alignedIn === this.#frame) return;
    this.#alignedIn = this.#frame;
    this.align();
  }

  align(): void {
    const { canvas } = this.#mount;
    if (this.element.parentNode !== canvas.parentNode) canvas.after(this.element);
    const { left, top, width, height } = pictureBox(canvas);
    this.#toCss[0] = width / canvas.width;
    this.#toCss[1] = height / canvas.height;
    Object.assign(this.element.style, {
      left: `${canvas.offsetLeft + canvas.clientLeft + left}px`,
      top: `${canvas.offsetTop + canvas.clientTop + top}px`,
      width: `${width}px`,
      height: `${height}px`,
    });
  }
}
