import type { CDPSession, KeyInput, Page } from 'puppeteer-core';
import { characterOf } from '../testing/us-keyboard.js';

/** The modifier keys, in the order of their bits in the DevTools protocol. */
const MODIFIERS = ['Alt', 'Control', 'Meta', 'Shift'];

/** The keys that Chromium has a code for, among those that Puppeteer's US layout lacks or gets wrong. */
const CHROMIUM_KEY = new RegExp(
  `^(${[
    'Intl(Backslash|Ro|Yen)|Lang[1-5]|KanaMode',
    'Numpad(Comma|Decimal|Paren(Left|Right))',
    'Media(FastForward|Pause|Play|Record|Rewind|Select)',
    'Browser(Back|Favorites|Forward|Home|Refresh|Search|Stop)',
    'Launch(App[12]|Assistant|ControlPanel|Mail|ScreenSaver)',
  ].join('|')})$`,
);

/** Sends key events to a page, also for the keys that Puppeteer does not know. */
export class PageKeyboard {
  readonly #page: Page;
  #session: Promise<CDPSession | undefined> | undefined;

  constructor(page: Page) {
    this.#page = page;
  }

  /** Presses or releases a key while the keys in `held` are down. Returns false if the browser has no such key. */
  async send(code: string, down: boolean, held: ReadonlySet<string>): Promise<boolean> {
    if (CHROMIUM_KEY.test(code)) return this.#sendThroughDevTools(code, down, held);
    try {
      await this.#page.keyboard[down ? 'down' : 'up'](code as KeyInput);
      return true;
    } catch (error) {
      if ((error as Error).message.startsWith('Unknown key')) return false;
      throw error;
    }
  }

  async #sendThroughDevTools(code: string, down: boolean, held: ReadonlySet<string>): Promise<boolean> {
    // Only Chromium has this protocol.
    this.#session ??= this.#page.createCDPSession().catch(() => undefined);
    const session = await this.#session;
    const bits = MODIFIERS.map((name, bit) => (held.has(`${name}Left`) || held.has(`${name}Right`) ? 1 << bit : 0));
    await session?.send('Input.dispatchKeyEvent', {
      type: down ? 'rawKeyDown' : 'keyUp',
      code,
      key: characterOf(code, held) ?? 'Unidentified',
      modifiers: bits.reduce((sum, bit) => sum + bit, 0),
      isKeypad: code.startsWith('Numpad'),
    });
    return session !== undefined;
  }
}
