import { element, setAttributes } from './elements.js';

/** A row of tabs that shows one of some pages, by their titles. */
export function createTabs(pages: Readonly<Record<string, HTMLElement>>, onChange: () => void): HTMLElement {
  const entries = Object.entries(pages);
  const tabs = entries.map(([title]) => element('button', { role: 'tab' }, title));
  const show = (chosen: number): void => {
    for (const [index, [title, page]] of entries.entries()) {
      setAttributes(tabs[index], { 'aria-selected': index === chosen, tabindex: index === chosen ? 0 : -1 });
      setAttributes(page, { role: 'tabpanel', 'aria-label': title });
      page.hidden = index !== chosen;
    }
  };
  for (const [index, tab] of tabs.entries()) {
    tab.addEventListener('click', () => {
      show(index);
      onChange();
    });
    tab.addEventListener('keydown', ({ key }) => {
      const next = key === 'ArrowRight' ? (tabs[index + 1] ?? tabs[0]) : key === 'ArrowLeft' && tabs.at(index - 1);
      if (!next) return;
      next.focus();
      next.click();
    });
  }
  show(0);
  return element('div', { role: 'tablist' }, ...tabs);
}
