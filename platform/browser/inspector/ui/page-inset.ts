const WIDTH = 340;
const FOLDED = 33;
/** With less than this left for the page, the dock goes to the bottom. */
const NARROWEST_PAGE = 300;

export interface GameOnPage {
  readonly root: HTMLElement;
  /** Whether the game takes its size from its root. */
  readonly isFitted: boolean;
}

/** Clears a strip of the window for the dock. It is all that the inspector does to a page's styles, and it is undone. */
export class PageInset {
  #undoings: (() => void)[] = [];

  /** Returns where the dock goes, and its size as a CSS length. */
  make(games: readonly GameOnPage[], isFolded: boolean): { side: 'right' | 'bottom'; size: string } {
    const widest = Math.max(NARROWEST_PAGE, ...games.map(({ root, isFitted }) => (isFitted ? 0 : root.offsetWidth)));
    // A page can be scrolled clear of a strip at the bottom, but not of one at the side.
    const side = innerWidth - WIDTH >= widest ? 'right' : 'bottom';
    const size = isFolded ? `${FOLDED}px` : side === 'right' ? `${WIDTH}px` : 'min(50dvh, 420px)';
    this.restore();
    this.#set(document.documentElement, `padding-${side}`, size);
    // Padding does nothing for a game that is fixed, or sized by the window.
    for (const { root } of games.filter(({ isFitted }) => isFitted)) {
      if (side === 'right') this.#set(root, 'max-width', `calc(100vw - ${size})`);
      else this.#set(root, 'max-height', `calc(100dvh - ${size})`);
    }
    return { side, size };
  }

  restore(): void {
    for (const undo of this.#undoings.splice(0)) undo();
  }

  #set(target: HTMLElement, property: string, value: string): void {
    const { style } = target;
    const before = [style.getPropertyValue(property), style.getPropertyPriority(property)] as const;
    style.setProperty(property, value, 'important');
    this.#undoings.push(() => {
      style.setProperty(property, ...before);
      if (target.getAttribute('style') === '') target.removeAttribute('style');
    });
  }
}
