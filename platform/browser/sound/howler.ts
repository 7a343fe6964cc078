// The parts of howler 2.2 that the engine uses, including the private members that its types leave out.
import type { HowlerGlobal, HowlOptions, Howl as PublicHowl, SoundSpriteDefinitions } from 'howler';

export interface Howl<Node> extends PublicHowl {
  /** howler queues every `play` until this is `'loaded'`. */
  readonly _state: string;
  readonly _sprite: SoundSpriteDefinitions;
  readonly _sounds: readonly { readonly _id: number; readonly _node: Node }[];
  /** Cancels the timer with which howler ends a sound. The timer drifts from the audio clock. */
  _clearTimer(id: number): void;
  /** Creates a new source node for a voice. */
  _refreshBuffer(voice: { readonly _node: Node }): void;
}

export interface Howler {
  readonly Howl: new <Node>(options: HowlOptions) => Howl<Node>;
  readonly Howler: HowlerGlobal & {
    /** howler's record of whether audio is running. howler queues every `play` until this is `'running'`. */
    state: string;
    readonly _html5AudioPool: HTMLAudioElement[];
  };
}

export async function importHowler(): Promise<Howler> {
  return (await import('./private-howler.js')).howler;
}

/** A file for howler to play. It is released when the signal is aborted. */
export interface SoundFile {
  readonly url: string;
  readonly format: string;
  readonly signal: AbortSignal;
}
