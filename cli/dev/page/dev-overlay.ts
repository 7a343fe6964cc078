const STYLE = `
  :host { all: initial; }
  div { position: fixed; z-index: 2147483647; box-sizing: border-box; display: flex; gap: 12px; color: #e8eaf6;
    font: 13px/1.5 system-ui, sans-serif; }
  div[hidden] { display: none; }
  [role=alert] { inset: 0 0 auto; max-height: 70vh; padding: 20px; align-items: start; overflow: auto;
    background: #1d1016; border-bottom: 3px solid #ff6b81; }
  [role=status] { left: 12px; bottom: 12px; max-width: calc(100vw - 24px); padding: 6px 6px 6px 12px; align-items: center;
    background: #14172bee; border: 1px solid #3a4070; border-radius: 8px; }
  pre { flex: 1; margin: 0; font: inherit; white-space: pre-wrap; overflow-wrap: anywhere; }
  [role=alert] pre { font: 14px/1.5 ui-monospace, monospace; color: #ffd7dd; }
  button { padding: 3px 10px; border: 0; border-radius: 5px; background: #3a4070; color: inherit; font: inherit;
    white-space: nowrap; cursor: pointer; }
  button:hover { background: #4d5596; }`;

function button(label: string, onclick: () => void): HTMLButtonElement {
  // Leave the keyboard focus on the game.
  const onmousedown = (event: Event): void => event.preventDefault();
  return Object.assign(document.createElement('button'), { textContent: label, onclick, onmousedown });
}

/**
 * The overlay of `kinora dev`: errors at the top of the page and a status line at the bottom. It never renders HTML.
 */
export class DevOverlay {
  readonly #host = document.createElement('kinora-dev');
  readonly #root = this.#host.attachShadow({ mode: 'open' });
  readonly #alert = this.#createPanel('alert');
  readonly #status = this.#createPanel('status');
  readonly #lines = new Map<object, string>();

  constructor() {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLE);
    this.#root.adoptedStyleSheets = [sheet];
  }

  /** Shows an error. An empty string hides the error panel. */
  showError(text: string): void {
    this.#show(this.#alert, text);
  }

  /** Sets the status line of one game. Each game on the page has its own line. */
  showStatus(owner: object, text: string): void {
    this.#lines.set(owner, text);
    this.#show(this.#status, [...this.#lines.values()].join('\n'));
  }

  #createPanel(role: string): HTMLElement {
    const panel = Object.assign(document.createElement('div'), { hidden: true });
    panel.setAttribute('role', role);
    panel.append(
      document.createElement('pre'),
      button('Restart', () => location.reload()),
      button('Hide', () => this.#show(panel, '')),
    );
    return this.#root.appendChild(panel);
  }

  #show(panel: HTMLElement, text: string): void {
    panel.hidden = text === '';
    panel.children[0].textContent = text;
    if (text && !this.#host.isConnected) document.documentElement.append(this.#host);
  }
}
