// The parts of howler 2.2 that are used, with the few that its types leave out.
import type { HowlerGlobal, HowlOptions, Howl as PublicHowl, SoundSpriteDefinitions } from 'howler';

export interface Howl<Node> extends PublicHowl {
  readonly _sprite: SoundSpriteDefinitions;
  readonly _sounds: readonly { readonly _id: number; readonly _node: Node }[];
  /** howler ends a sound by a timer, which runs ahead of the audio clock or behind it. */
  _clearTimer(id: number): void;
  /** Gives a voice a new source. */
  _refreshBuffer(voice: { readonly _node: Node }): void;
}

export interface Howler {
  readonly Howl: new <Node>(options: HowlOptions) => Howl<Node>;
  readonly Howler: HowlerGlobal & {
    /** Its own idea of whether audio is running. It queues what is played until this says so. */
    state: string;
    readonly _html5AudioPool: HTMLAudioElement[];
  };
}

export async function importHowler(): Promise<Howler> {
  // howler is CommonJS, and bundlers differ on where they put its exports.
  const imported = (await import('howler')) as unknown as Howler & { default: Howler };
  return imported.Howl ? imported : imported.default;
}

/** A file for howler, which is let go of when the signal is aborted. */
export interface SoundFile {
  readonly url: string;
  readonly format: string;
  readonly signal: AbortSignal;
}
