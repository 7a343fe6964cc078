import type { Howl, HowlerGlobal } from 'howler';
import type { Sound } from '../../../engine/sound.js';

/** Milliseconds. Some browsers answer neither way for a sound that they cannot decode. */
const DECODING_PATIENCE = 15000;

interface HowlerModule {
  readonly Howl: typeof Howl;
  /** howler keeps its own idea of whether audio is running, and queues what is played until it has caught up. */
  readonly Howler: HowlerGlobal & { readonly state?: string; _autoResume(): void };
}

/**
 * One game's sounds in howler. howler is shared by the whole page, so nothing here touches its global volume,
 * mute, stop or unload.
 */
export class HowlerLibrary {
  readonly #warn: (message: string) => void;
  readonly #howls = new Map<Sound, { howl: Howl; address: string; usable: boolean }>();
  #module: HowlerModule | undefined;
  #resuming = false;
  #closed = false;

  constructor(warn: (message: string) => void) {
    this.#warn = warn;
  }

  /** A sound that this browser cannot play is a warning, not an error: the world runs the same without it. */
  async add(sound: Sound, bytes: Uint8Array, format: string): Promise<void> {
    // howler is CommonJS, and bundlers differ on where they put its exports.
    const imported = (await import('howler')) as unknown as HowlerModule & { default?: HowlerModule };
    if (this.#closed) return;
    this.#module = imported.Howl ? imported : (imported.default as HowlerModule);
    const address = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>]));
    const entry = {
      howl: new this.#module.Howl({ src: [address], format: [format], preload: false }),
      address,
      usable: false,
    };
    this.#howls.set(sound, entry);

    let timer: ReturnType<typeof setTimeout> | undefined;
    const failure = await new Promise<unknown>((resolve) => {
      timer = setTimeout(() => resolve('it took too long to decode'), DECODING_PATIENCE);
      entry.howl.once('load', () => resolve(undefined));
      entry.howl.once('loaderror', (_, reason) => resolve(reason ?? 'no reason was given'));
      entry.howl.load();
    });
    clearTimeout(timer);
    entry.usable = failure === undefined;
    if (!entry.usable && !this.#closed)
      this.#warn(`the sound "${sound.key}" will be silent in this browser: ${failure}`);
    this.wake();
  }

  find(sound: Sound): Howl | undefined {
    const entry = this.#howls.get(sound);
    return entry?.usable ? entry.howl : undefined;
  }

  /** Whether the browser is holding sound back until the player does something. */
  get locked(): boolean {
    const context = this.#module?.Howler.ctx;
    return Boolean(context) && context?.state !== 'running' && navigator.userActivation?.hasBeenActive !== true;
  }

  /** Returns whether a sound that is started now will be heard now. If not, it sets about that. */
  wake(byGesture = false): boolean {
    const howler = this.#module?.Howler;
    if (!howler?.usingWebAudio) return howler !== undefined;
    if (howler.ctx.state === 'running') {
      if (howler.state !== 'running') howler._autoResume();
      return howler.state === 'running';
    }
    // A request that is made with no gesture may never be answered, so a gesture always asks anew.
    if (byGesture || (!this.#resuming && !this.locked)) {
      this.#resuming = true;
      const done = (): void => {
        this.#resuming = false;
      };
      howler.ctx.resume().then(done, done);
    }
    return false;
  }

  close(): void {
    this.#closed = true;
    for (const { howl, address } of this.#howls.values()) {
      howl.unload();
      URL.revokeObjectURL(address);
    }
    this.#howls.clear();
  }
}
