import type { Page } from 'puppeteer-core';
import { messageOf } from '../../engine/describe.js';

/** Collects a page's errors: exceptions, calls of `console.error`, files that fail to load, and crashes. */
export class PageErrors {
  #messages: string[] = [];
  #wake = (): void => {};

  constructor(page: Page) {
    const record = (message: string): void => {
      this.#messages.push(message);
      this.#wake();
    };
    // Firefox reports an internal error in a new tab's blank page.
    page.on('pageerror', (error) => page.url() === 'about:blank' || record(messageOf(error)));
    page.on('error', (error) => record(messageOf(error)));
    page.on('console', (entry) => {
      const { url = '' } = entry.location();
      // Browsers request a favicon even when the page names none.
      if (entry.type() !== 'error' || url.endsWith('/favicon.ico')) return;
      record(entry.text().startsWith('Failed to load') ? `${entry.text()}: ${url}` : entry.text());
    });
  }

  /** Resolves when the next error occurs. */
  next(): Promise<void> {
    return new Promise((resolve) => {
      this.#wake = resolve;
    });
  }

  /** Throws if any error has occurred since the previous check. */
  check(): void {
    const messages = this.#messages;
    this.#messages = [];
    if (messages.length > 0) throw new Error(`the page reported an error: ${messages.join('\n')}`);
  }
}
