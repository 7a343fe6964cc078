import { element, iconButton, setAttributes, setButtonIcon } from './elements.js';
import { type GameOnPage, PageInset } from './page-inset.js';
import { STYLES } from './styles.js';

const TAG = 'kinora-inspector';
const STOPPED_EVENTS = [
  'keydown',
  'keyup',
  'keypress',
  'pointerdown',
  'pointerup',
  'mousedown',
  'mouseup',
  'click',
  'wheel',
];

/** What one game adds to the dock. */
export interface DockedGame extends GameOnPage {
  readonly label: string;
  readonly panel: HTMLElement;
  /** The canvas on top of the game. */
  readonly layer: HTMLElement;
  setVisible(isVisible: boolean): void;
}

/** The container at the edge of the window. A page has one dock, which shows one game at a time. */
export class Dock {
  readonly #host = Object.assign(document.createElement(TAG), { dock: this });
  readonly #shadow = this.#host.attachShadow({ mode: 'open' });
  readonly #container = element('aside', { 'aria-label': 'Kinora inspector', lang: 'en' });
  readonly #gameMenu = element('select', { 'aria-label': 'Game to inspect' });
  readonly #collapse = iconButton('collapse', 'Collapse the inspector', () => {
    this.#isCollapsed = !this.#isCollapsed;
    this.#layOut();
  });
  readonly #inset = new PageInset();
  readonly #closing = new AbortController();
  readonly #games = new Map<HTMLOptionElement, DockedGame>();
  #isCollapsed = false;

  /** Finds or creates the page's dock. It is looked up in the DOM, because two games on a page may come from different bundles. */
  static ofPage(): Dock {
    return document.querySelector<HTMLElement & { dock?: Dock }>(TAG)?.dock ?? new Dock();
  }

  constructor() {
    // Unlike a style element, a constructed style sheet is allowed under a content security policy.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
    this.#shadow.adoptedStyleSheets = [sheet];
    const title = element(
      'div',
      { class: 'title' },
      element('strong', {}, 'Inspector'),
      this.#gameMenu,
      this.#collapse,
    );
    this.#container.append(title);
    this.#shadow.append(this.#container);
    // Events stop here. A listener on the document could not tell that a key was typed in one of the inspector's fields.
    for (const type of STOPPED_EVENTS)
      this.#host.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
    this.#gameMenu.addEventListener('change', () => this.#layOut());
    window.addEventListener('resize', () => this.#layOut(), this.#closing);
    // The dock is outside the body, so that it affects neither the body's layout nor the page's selectors.
    document.documentElement.append(this.#host);
  }

  /** Adds a game, and returns a function that removes it. The dock closes when its last game is removed. */
  add(game: DockedGame): () => void {
    const option = element('option');
    const follows = ([, { root }]: [unknown, DockedGame]): boolean =>
      (game.root.compareDocumentPosition(root) & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;
    const later = [...this.#games].filter(follows).map(([other]) => other.index);
    // Games are listed in document order, whichever of them loaded first.
    this.#gameMenu.add(option, Math.min(this.#games.size, ...later));
    this.#gameMenu.selectedIndex = 0;
    this.#games.set(option, game);
    this.#container.append(game.panel);
    this.#shadow.append(game.layer);
    this.#layOut();
    return () => {
      game.setVisible(false);
      this.#games.delete(option);
      for (const part of [option, game.panel, game.layer]) part.remove();
      if (this.#games.size > 0) this.#layOut();
      else this.#close();
    };
  }

  #layOut(): void {
    const { side, size } = this.#inset.reserve([...this.#games.values()], this.#isCollapsed);
    this.#container.className = `dock ${side}${this.#isCollapsed ? ' collapsed' : ''}`;
    Object.assign(this.#container.style, side === 'right' ? { width: size, height: '' } : { width: '', height: size });
    setButtonIcon(this.#collapse, 'collapse', `${this.#isCollapsed ? 'Expand' : 'Collapse'} the inspector`);
    setAttributes(this.#collapse, { 'aria-expanded': !this.#isCollapsed });
    this.#gameMenu.hidden = this.#games.size < 2;
    for (const [option, game] of this.#games) {
      option.text = `${option.index + 1}. ${game.label}`;
      game.setVisible(option.selected && !this.#isCollapsed);
    }
  }

  #close(): void {
    this.#closing.abort();
    this.#inset.restore();
    this.#host.remove();
  }
}
