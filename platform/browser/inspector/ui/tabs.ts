import { element, setAttributes } from './elements.js';

/** A row of tabs that shows one of some pages, by their titles. */
export class Tabs {
  readonly element = element('div', { role: 'tablist' });
  readonly #pages: readonly HTMLElement[];
  readonly #onChange: () => void;

  constructor(pages: Readonly<Record<string, HTMLElement>>, onChange: () => void) {
    this.#pages = Object.values(pages);
    this.#onChange = onChange;
    const tabs = Object.keys(pages).map((title) => element('button', { role: 'tab' }, title));
    for (const [index, tab] of tabs.entries()) {
      setAttributes(this.#pages[index], { role: 'tabpanel', 'aria-label': String(tab.textContent) });
      tab.addEventListener('click', () => this.choose(index));
      tab.addEventListener('keydown', ({ key }) => {
        const next = key === 'ArrowRight' ? (tabs[index + 1] ?? tabs[0]) : key === 'ArrowLeft' && tabs.at(index - 1);
        if (!next) return;
        next.focus();
        next.click();
      });
    }
    this.element.append(...tabs);
    this.#show(0);
  }

  choose(index: number): void {
    this.#show(index);
    this.#onChange();
  }

  #show(chosen: number): void {
    for (const [index, page] of this.#pages.entries()) {
      const isChosen = index === chosen;
      setAttributes(this.element.children[index], { 'aria-selected': isChosen, tabindex: isChosen ? 0 : -1 });
      page.hidden = !isChosen;
    }
  }
}
