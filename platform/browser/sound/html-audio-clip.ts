import type { AudioClip, Playback, PlayRequest } from '../../../engine/mixing/audio-clip.js';
import type { AudioUnlocker, UnlockListener } from './audio-unlocker.js';
import type { Howl, Howler, SoundFile } from './howler.js';
import { HtmlAudioPlayback } from './html-audio-playback.js';

/** Each voice needs its own element, and browsers limit the number of audio elements on a page. */
const MAX_ELEMENTS = 16;
/** The sprite length that howler is given. It never gets the real end, because it checks only ten times a second. */
const ENDLESS_MILLISECONDS = 1e9;

type Unlocker = Pick<AudioUnlocker, 'addListener' | 'isActivated'>;

/**
 * One `<audio>` element. Each has its own Howl, because a Howl queues all commands while any of its elements is
 * starting.
 */
interface PooledElement {
  readonly howl: Howl<HTMLAudioElement>;
  readonly element: HTMLAudioElement;
  playback: HtmlAudioPlayback | undefined;
  /** True until the browser has accepted or rejected `play()`. */
  isStarting: boolean;
  hasHadGesture: boolean;
}

/** A sound that howler plays through HTML audio. It is used for streaming, and where there is no Web Audio. */
export class HtmlAudioClip implements AudioClip, UnlockListener {
  failure: string | undefined;
  locked = false;
  readonly #module: Howler;
  readonly #unlocker: Unlocker;
  readonly #file: SoundFile;
  /** howler reads `__default` when a file of unknown length ends. */
  readonly #sprite: Record<'current' | '__default', [number, number]> = {
    current: [0, ENDLESS_MILLISECONDS],
    __default: [0, ENDLESS_MILLISECONDS],
  };
  readonly #pool: PooledElement[] = [];

  constructor(module: Howler, unlocker: Unlocker, file: SoundFile) {
    this.#module = module;
    this.#unlocker = unlocker;
    this.#file = file;
    this.#addElement();
    unlocker.addListener(this, file.signal);
    file.signal.addEventListener('abort', () => {
      this.#fail('it has been unloaded');
      for (const { howl } of this.#pool.splice(0)) howl.unload();
    });
  }

  play(request: Readonly<PlayRequest>, onEnd?: (playback: Playback) => void): Playback | undefined {
    if (this.failure || this.locked || !(request.position < request.end)) return undefined;
    const free = this.#pool.filter(({ playback, isStarting }) => !playback && !isStarting);
    if (free.length === 0 && this.#pool.length < MAX_ELEMENTS) this.#addElement();
    // If the element is not ready, howler would queue the voice and play it however late.
    const pooled = free.find(({ howl, element }) => howl.state() === 'loaded' && element.readyState >= 3);
    if (!pooled) return undefined;
    this.#sprite.current = [1000 * request.position, ENDLESS_MILLISECONDS];
    pooled.isStarting = true;
    pooled.element.muted = false;
    pooled.howl.play('current');
    const playback: HtmlAudioPlayback = new HtmlAudioPlayback(pooled.element, request, () => {
      // The operating system paused the element, for example for a phone call, and may need a gesture to resume.
      if (playback.state === 'interrupted') this.locked = true;
      pooled.playback = undefined;
      if (!pooled.isStarting) pooled.howl.stop();
      onEnd?.(playback);
    });
    pooled.playback = playback;
    return playback;
  }

  onGesture(): void {
    this.locked = false;
    for (const pooled of this.#pool) {
      // Safari lets an element play only after that same element has been used during a gesture.
      if (!pooled.hasHadGesture && !pooled.playback && !pooled.isStarting) pooled.element.load();
      pooled.hasHadGesture = true;
    }
  }

  #addElement(): void {
    const { Howl, Howler } = this.#module;
    const element = document.createElement('audio');
    element.preservesPitch = false;
    // howler takes its elements from this pool, and logs a warning if the pool is empty.
    Howler._html5AudioPool.push(element);
    const { url, format } = this.#file;
    const options = { src: [url], format: [format], sprite: this.#sprite, html5: true, volume: 0 };
    const pooled: PooledElement = {
      howl: new Howl(options),
      element,
      playback: undefined,
      isStarting: false,
      hasHadGesture: false,
    };
    const onPlaySettled = (): void => {
      pooled.isStarting = false;
      if (!pooled.playback) pooled.howl.stop();
    };
    pooled.howl.on('play', onPlaySettled);
    pooled.howl.on('playerror', () => {
      if (!pooled.isStarting) return;
      pooled.hasHadGesture &&= !pooled.playback;
      pooled.playback?.finish(
        'interrupted',
        this.#unlocker.isActivated ? 'the browser refused to start it' : undefined,
      );
      onPlaySettled();
    });
    pooled.howl.on('loaderror', () => this.#fail('this browser could not fetch or decode it'));
    this.#pool.push(pooled);
  }

  #fail(reason: string): void {
    this.failure = reason;
    for (const { playback } of this.#pool) playback?.finish('interrupted', reason);
  }
}
