import type { AudioClip, Playback, PlayRequest } from '../../../engine/mixing/audio-clip.js';
import type { AudioUnlocker, UnlockListener } from './audio-unlocker.js';
import type { Howl, Howler, SoundFile } from './howler.js';
import { HtmlAudioPlayback } from './html-audio-playback.js';

/** Browsers limit the tags of a page, and each voice needs one. */
const MOST_DECKS = 16;
/** In milliseconds. howler is told of no nearer end, since it would look for that only ten times a second. */
const ENDLESS = 1e9;

type Gate = Pick<AudioUnlocker, 'addListener' | 'isActivated'>;

/** One tag. It has a Howl to itself, because a Howl queues all its commands while any of its tags is starting. */
interface Deck {
  readonly howl: Howl<HTMLAudioElement>;
  readonly element: HTMLAudioElement;
  playback: HtmlAudioPlayback | undefined;
  /** The browser has yet to say whether it will play. */
  isStarting: boolean;
  hasHadGesture: boolean;
}

/** A sound that howler plays through HTML audio: from its address as it downloads, or where there is no Web Audio. */
export class HtmlAudioClip implements AudioClip, UnlockListener {
  failure: string | undefined;
  locked = false;
  readonly #module: Howler;
  readonly #gate: Gate;
  readonly #file: SoundFile;
  /** howler reads its `__default` at the end of a file that does not tell its length. */
  readonly #sprite: Record<'cue' | '__default', [number, number]> = { cue: [0, ENDLESS], __default: [0, ENDLESS] };
  readonly #decks: Deck[] = [];

  constructor(module: Howler, gate: Gate, file: SoundFile) {
    this.#module = module;
    this.#gate = gate;
    this.#file = file;
    this.#addDeck();
    gate.addListener(this, file.signal);
    file.signal.addEventListener('abort', () => {
      this.#fail('it has been unloaded');
      for (const { howl } of this.#decks.splice(0)) howl.unload();
    });
  }

  play(cue: Readonly<PlayRequest>, onEnd?: (playback: Playback) => void): Playback | undefined {
    if (this.failure || this.locked || !(cue.position < cue.end)) return undefined;
    const free = this.#decks.filter(({ playback, isStarting }) => !playback && !isStarting);
    if (free.length === 0 && this.#decks.length < MOST_DECKS) this.#addDeck();
    // howler would queue the voice for a tag that is not ready, and play it however late.
    const deck = free.find(({ howl, element }) => howl.state() === 'loaded' && element.readyState >= 3);
    if (!deck) return undefined;
    this.#sprite.cue = [1000 * cue.position, ENDLESS];
    deck.isStarting = true;
    deck.element.muted = false;
    deck.howl.play('cue');
    const playback: HtmlAudioPlayback = new HtmlAudioPlayback(deck.element, cue, () => {
      // The system has paused it, as for a phone call, and may not let it go on before a gesture.
      if (playback.state === 'cut') this.locked = true;
      deck.playback = undefined;
      if (!deck.isStarting) deck.howl.stop();
      onEnd?.(playback);
    });
    deck.playback = playback;
    return playback;
  }

  onGesture(): void {
    this.locked = false;
    for (const deck of this.#decks) {
      // Safari lets a tag play only once a gesture has touched that very tag.
      if (!deck.hasHadGesture && !deck.playback && !deck.isStarting) deck.element.load();
      deck.hasHadGesture = true;
    }
  }

  #addDeck(): void {
    const { Howl, Howler } = this.#module;
    const element = document.createElement('audio');
    element.preservesPitch = false;
    // howler takes its tags from this pool, and complains if it is empty.
    Howler._html5AudioPool.push(element);
    const { url, format } = this.#file;
    const options = { src: [url], format: [format], sprite: this.#sprite, html5: true, volume: 0 };
    const deck: Deck = {
      howl: new Howl(options),
      element,
      playback: undefined,
      isStarting: false,
      hasHadGesture: false,
    };
    const onAnswer = (): void => {
      deck.isStarting = false;
      if (!deck.playback) deck.howl.stop();
    };
    deck.howl.on('play', onAnswer);
    deck.howl.on('playerror', () => {
      if (!deck.isStarting) return;
      deck.hasHadGesture &&= !deck.playback;
      deck.playback?.finish('cut', this.#gate.isActivated ? 'the browser refused to start it' : undefined);
      onAnswer();
    });
    deck.howl.on('loaderror', () => this.#fail('this browser could not fetch or decode it'));
    this.#decks.push(deck);
  }

  #fail(reason: string): void {
    this.failure = reason;
    for (const { playback } of this.#decks) playback?.finish('cut', reason);
  }
}
