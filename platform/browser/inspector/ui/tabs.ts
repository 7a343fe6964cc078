import { element, hasFocus, setAttributes } from './elements.js';

export interface Tab {
  readonly title: string;
  /** The content that the tab shows. */
  readonly element: HTMLElement;
  /** Runs on each refresh while the tab is selected. */
  update(): void;
}

/** A row of tabs and their pages, following the WAI-ARIA tabs pattern with automatic activation. */
export class Tabs {
  readonly row = element('div', { role: 'tablist', 'aria-label': 'Views' });
  readonly pages = element('div', { class: 'pages' });
  readonly #buttons = new Map<Tab, HTMLButtonElement>();
  readonly #onChange: () => void;
  #tabs: readonly Tab[] = [];
  #selected: Tab;

  /** The first tab must always stay, because it is selected when the selected tab is removed. */
  constructor(tabs: readonly Tab[], onChange: () => void) {
    this.#onChange = onChange;
    this.#selected = tabs[0];
    this.setTabs(tabs);
  }

  get selected(): Tab {
    return this.#selected;
  }

  /** Adds and removes tabs. The tabs that stay must keep their order. Their elements are not moved, so they keep the focus. */
  setTabs(tabs: readonly Tab[]): void {
    let hasLostFocus = false;
    for (const [tab, button] of this.#buttons) {
      if (tabs.includes(tab)) continue;
      hasLostFocus ||= hasFocus(button) || hasFocus(tab.element);
      this.#buttons.delete(tab);
      button.remove();
      tab.element.remove();
    }
    for (const [index, tab] of tabs.entries()) if (!this.#buttons.has(tab)) this.#insert(tab, index);
    this.#tabs = tabs;
    this.#show(tabs.includes(this.#selected) ? this.#selected : tabs[0]);
    if (hasLostFocus) this.#buttons.get(this.#selected)?.focus();
  }

  select(tab: Tab): void {
    this.#show(tab);
    this.#onChange();
  }

  #insert(tab: Tab, index: number): void {
    const button = element('button', { role: 'tab', title: tab.title }, tab.title);
    setAttributes(tab.element, { role: 'tabpanel', 'aria-label': tab.title });
    button.addEventListener('click', () => this.select(tab));
    button.addEventListener('keydown', (event) => this.#onKey(event, this.#tabs.indexOf(tab)));
    this.#buttons.set(tab, button);
    this.row.insertBefore(button, this.row.children[index] ?? null);
    this.pages.append(tab.element);
  }

  #onKey(event: KeyboardEvent, index: number): void {
    const moves: Record<string, number | undefined> = { ArrowRight: index + 1, ArrowLeft: index - 1, Home: 0, End: -1 };
    const next = moves[event.key];
    if (next === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const tab = this.#tabs.at(next) ?? this.#tabs[0];
    this.#buttons.get(tab)?.focus();
    this.select(tab);
  }

  #show(selected: Tab): void {
    const hasChanged = selected !== this.#selected;
    this.#selected = selected;
    for (const [tab, button] of this.#buttons) {
      setAttributes(button, { 'aria-selected': tab === selected, tabindex: tab === selected ? 0 : -1 });
      tab.element.hidden = tab !== selected;
    }
    if (hasChanged) this.#buttons.get(selected)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }
}
