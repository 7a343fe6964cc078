const WIDTH = 340;
const COLLAPSED_SIZE = 33;
/** If the page would be left narrower than this, in CSS pixels, the dock goes to the bottom. */
const MIN_PAGE_WIDTH = 300;

export interface GameOnPage {
  readonly root: HTMLElement;
  /** Whether the game takes its size from its root. */
  readonly isFitted: boolean;
}

/** Reserves a strip of the window for the dock. This is the inspector's only change to the page's styles, and `restore` undoes it. */
export class PageInset {
  #undoSteps: (() => void)[] = [];

  /** Returns where the dock goes, and its size as a CSS length. */
  reserve(games: readonly GameOnPage[], isCollapsed: boolean): { side: 'right' | 'bottom'; size: string } {
    const widest = Math.max(MIN_PAGE_WIDTH, ...games.map(({ root, isFitted }) => (isFitted ? 0 : root.offsetWidth)));
    // A dock at the side must leave enough width, because scrolling can uncover content only under a dock at the bottom.
    const side = innerWidth - WIDTH >= widest ? 'right' : 'bottom';
    const size = isCollapsed ? `${COLLAPSED_SIZE}px` : side === 'right' ? `${WIDTH}px` : 'min(50dvh, 420px)';
    this.restore();
    this.#set(document.documentElement, `padding-${side}`, size);
    // Padding has no effect on a game that has a fixed position or is sized by the window.
    for (const { root } of games.filter(({ isFitted }) => isFitted)) {
      if (side === 'right') this.#set(root, 'max-width', `calc(100vw - ${size})`);
      else this.#set(root, 'max-height', `calc(100dvh - ${size})`);
    }
    return { side, size };
  }

  restore(): void {
    for (const undo of this.#undoSteps.splice(0)) undo();
  }

  #set(target: HTMLElement, property: string, value: string): void {
    const { style } = target;
    const before = [style.getPropertyValue(property), style.getPropertyPriority(property)] as const;
    style.setProperty(property, value, 'important');
    this.#undoSteps.push(() => {
      style.setProperty(property, ...before);
      if (target.getAttribute('style') === '') target.removeAttribute('style');
    });
  }
}
