import type { Page } from 'puppeteer-core';
import { messageOf } from '../../engine/describe.js';

/** Gathers all that goes wrong in a page: exceptions, `console.error`, files that fail to load, and crashes. */
export class PageErrors {
  #messages: string[] = [];
  #wake = (): void => {};

  constructor(page: Page) {
    const note = (message: string): void => {
      this.#messages.push(message);
      this.#wake();
    };
    // Firefox reports a fault of its own in a tab's first, blank page.
    page.on('pageerror', (error) => page.url() === 'about:blank' || note(messageOf(error)));
    page.on('error', (error) => note(messageOf(error)));
    page.on('console', (entry) => {
      const { url = '' } = entry.location();
      // Browsers ask for an icon that nobody told them of.
      if (entry.type() !== 'error' || url.endsWith('/favicon.ico')) return;
      note(entry.text().startsWith('Failed to load') ? `${entry.text()}: ${url}` : entry.text());
    });
  }

  /** Resolves at the next of them. */
  next(): Promise<void> {
    return new Promise((resolve) => {
      this.#wake = resolve;
    });
  }

  /** Throws for those that have not been reported yet. */
  check(): void {
    const messages = this.#messages;
    this.#messages = [];
    if (messages.length > 0) throw new Error(`the page reported an error: ${messages.join('\n')}`);
  }
}
