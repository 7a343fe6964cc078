import { element, iconButton, setAttributes, setButtonIcon } from './elements.js';
import { type GameOnPage, PageInset } from './page-inset.js';
import { STYLES } from './styles.js';

const TAG = 'kinora-inspector';
const KEPT_IN = ['keydown', 'keyup', 'keypress', 'pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click', 'wheel'];

/** One game's share of the dock. */
export interface DockedGame extends GameOnPage {
  readonly label: string;
  readonly panel: HTMLElement;
  /** What lies over the game itself. */
  readonly layer: HTMLElement;
  setVisible(isVisible: boolean): void;
}

/** The frame at the window's edge. A page has one, which shows one of its games at a time. */
export class Dock {
  readonly #host = Object.assign(document.createElement(TAG), { dock: this });
  readonly #shadow = this.#host.attachShadow({ mode: 'open' });
  readonly #frame = element('aside', { 'aria-label': 'Kinora inspector', lang: 'en' });
  readonly #chooser = element('select', { 'aria-label': 'Game to inspect' });
  readonly #fold = iconButton('fold', 'Collapse the inspector', () => {
    this.#isFolded = !this.#isFolded;
    this.#arrange();
  });
  readonly #room = new PageInset();
  readonly #closing = new AbortController();
  readonly #games = new Map<HTMLOptionElement, DockedGame>();
  #isFolded = false;

  /** It is found through the page, since two games there may come from different bundles. */
  static ofPage(): Dock {
    return document.querySelector<HTMLElement & { dock?: Dock }>(TAG)?.dock ?? new Dock();
  }

  constructor() {
    // Unlike a style element, this is allowed under a content security policy.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
    this.#shadow.adoptedStyleSheets = [sheet];
    const title = element('div', { class: 'title' }, element('strong', {}, 'Inspector'), this.#chooser, this.#fold);
    this.#frame.append(title);
    this.#shadow.append(this.#frame);
    // A game's page may listen on the document, where it could not even tell that a key was typed in a field.
    for (const type of KEPT_IN)
      this.#host.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
    this.#chooser.addEventListener('change', () => this.#arrange());
    window.addEventListener('resize', () => this.#arrange(), this.#closing);
    // Outside the body, whose layout and selectors it would otherwise take part in.
    document.documentElement.append(this.#host);
  }

  /** Returns the function that takes it out again. The dock goes with its last game. */
  add(game: DockedGame): () => void {
    const option = element('option');
    const follows = ([, { root }]: [unknown, DockedGame]): boolean =>
      (game.root.compareDocumentPosition(root) & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;
    const later = [...this.#games].filter(follows).map(([other]) => other.index);
    // In the page's order, whichever loaded first.
    this.#chooser.add(option, Math.min(this.#games.size, ...later));
    this.#chooser.selectedIndex = 0;
    this.#games.set(option, game);
    this.#frame.append(game.panel);
    this.#shadow.append(game.layer);
    this.#arrange();
    return () => {
      game.setVisible(false);
      this.#games.delete(option);
      for (const part of [option, game.panel, game.layer]) part.remove();
      if (this.#games.size > 0) this.#arrange();
      else this.#close();
    };
  }

  #arrange(): void {
    const { side, size } = this.#room.make([...this.#games.values()], this.#isFolded);
    this.#frame.className = `dock ${side}${this.#isFolded ? ' folded' : ''}`;
    Object.assign(this.#frame.style, side === 'right' ? { width: size, height: '' } : { width: '', height: size });
    setButtonIcon(this.#fold, 'fold', `${this.#isFolded ? 'Expand' : 'Collapse'} the inspector`);
    setAttributes(this.#fold, { 'aria-expanded': !this.#isFolded });
    this.#chooser.hidden = this.#games.size < 2;
    for (const [option, game] of this.#games) {
      option.text = `${option.index + 1}. ${game.label}`;
      game.setVisible(option.selected && !this.#isFolded);
    }
  }

  #close(): void {
    this.#closing.abort();
    this.#room.restore();
    this.#host.remove();
  }
}
