import { expect, vi } from 'vitest';

/** WebDriver's codes for the keys that are not characters. Its own "Enter" is on the keypad, so this uses "Return". */
export const KEY_CODES = {
  Enter: '\uE006',
  Escape: '\uE00C',
  Space: ' ',
  Tab: '\uE004',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};

/** The window of a WebDriver session, with the same methods as a Puppeteer page for what the tests need. */
export class WebDriverPage {
  #send;

  /** `send(method, path, body)` sends one command of the session, and returns its value. */
  constructor(send) {
    this.#send = send;
  }

  mouse = {
    move: (x, y) => this.#act('pointer', { type: 'pointerMove', x, y }),
    down: () => this.#act('pointer', { type: 'pointerDown', button: 0 }),
    up: () => this.#act('pointer', { type: 'pointerUp', button: 0 }),
    click: async (x, y) => {
      await this.mouse.move(x, y);
      await this.mouse.down();
      await this.mouse.up();
    },
  };

  keyboard = {
    down: (key) => this.#act('key', { type: 'keyDown', value: KEY_CODES[key] ?? key }),
    up: (key) => this.#act('key', { type: 'keyUp', value: KEY_CODES[key] ?? key }),
    press: async (key) => {
      await this.keyboard.down(key);
      await this.keyboard.up(key);
    },
  };

  goto(url) {
    return this.#send('POST', 'url', { url });
  }

  /** The arguments and the result travel as JSON text, because WebDriver's own encoding turns undefined into null. */
  async evaluate(action, ...values) {
    const script = `const [values, done] = arguments;
      (async () => JSON.stringify({ value: await (${action})(...JSON.parse(values)) }))()
        .then(done, (error) => done(JSON.stringify({ error: String(error) })));`;
    const { value, error } = JSON.parse(
      await this.#send('POST', 'execute/async', { script, args: [JSON.stringify(values)] }),
    );
    if (error) throw new Error(error);
    return value;
  }

  /** WebDriver sizes the whole window, so this adds the size of the browser's toolbar. */
  async setViewport({ width, height }) {
    const readSize = () => this.evaluate(() => [innerWidth, innerHeight]);
    const [innerWidth, innerHeight] = await readSize();
    if (innerWidth === width && innerHeight === height) return;
    const outer = await this.#send('GET', 'window/rect');
    await this.#send('POST', 'window/rect', {
      width: outer.width + width - innerWidth,
      height: outer.height + height - innerHeight,
    });
    await vi.waitFor(async () => expect(await readSize(), 'the viewport').toEqual([width, height]), 10_000);
  }

  /** The session has only this window, so it is emptied and kept for the next page. */
  async close() {
    await this.#send('DELETE', 'actions');
    await this.goto('about:blank');
  }

  #act(type, action) {
    return this.#send('POST', 'actions', { actions: [{ type, id: type, actions: [action] }] });
  }
}
