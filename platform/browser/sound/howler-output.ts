import type { SoundOutput } from '../../../assets/loading/sound-host.js';
import { failedRecording, type Recording } from '../../../engine/mixing/recording.js';
import { AudioGate } from './audio-gate.js';
import { BufferRecording } from './buffer-recording.js';
import { type Howler, importHowler } from './howler.js';
import { TagRecording } from './tag-recording.js';

/** Gives sound files to howler. That is one for the whole page, so its volume, mute, stop and unload are left alone. */
export class HowlerOutput implements SoundOutput {
  readonly #module: Howler;
  readonly #gate: AudioGate;

  constructor(module: Howler) {
    // The gate does this work. howler's own unlocking may replace the context, and lets a refusal go unhandled.
    Object.assign(module.Howler, { autoUnlock: false, autoSuspend: false });
    // Only a first Howl makes howler find out whether there is Web Audio.
    if (!module.Howler.ctx) new module.Howl({ src: ['none'], preload: false }).unload();
    this.#module = module;
    this.#gate = new AudioGate(module.Howler);
  }

  get hasWebAudio(): boolean {
    return this.#module.Howler.usingWebAudio;
  }

  canPlay(format: string): boolean {
    const { Howler } = this.#module;
    return !Howler.noAudio && Howler.codecs(format) === true;
  }

  async decode(bytes: Uint8Array, format: string, signal: AbortSignal): Promise<Recording> {
    signal.throwIfAborted();
    if (!this.canPlay(format)) return this.#refuse(format);
    if (!this.hasWebAudio) {
      const address = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: mimeOf(format) }));
      signal.addEventListener('abort', () => URL.revokeObjectURL(address));
      return this.stream(new URL(address), format, signal);
    }
    // Decoding takes the bytes away, so it gets a copy.
    const buffer = await this.#module.Howler.ctx.decodeAudioData(new Uint8Array(bytes).buffer).catch(() => undefined);
    signal.throwIfAborted();
    if (!buffer) return failedRecording('this browser could not decode it. Is the file damaged?');
    return new BufferRecording(this.#module, this.#gate, buffer, signal);
  }

  stream({ href: address }: URL, format: string, signal: AbortSignal): Recording {
    signal.throwIfAborted();
    if (!this.canPlay(format)) return this.#refuse(format);
    return new TagRecording(this.#module, this.#gate, { address, format, signal });
  }

  async probe(url: URL, signal: AbortSignal): Promise<number | undefined> {
    const element = Object.assign(document.createElement('audio'), { preload: 'metadata', src: url.href });
    const length = await new Promise<number | undefined>((resolve) => {
      element.onloadedmetadata = () => resolve(element.duration);
      element.onerror = () => resolve(undefined);
      signal.addEventListener('abort', () => resolve(undefined));
    });
    element.removeAttribute('src');
    element.load();
    return length;
  }

  #refuse(format: string): Recording {
    const hasAudio = this.canPlay('wav') || this.canPlay('mp3');
    const advice = `this browser does not play ${format} files. Give an alternative, as in "a.ogg|a.mp3"`;
    return failedRecording(hasAudio ? advice : 'this browser has no audio');
  }
}

/** Safari's tags do not look at the content. */
function mimeOf(format: string): string {
  return `audio/${{ mp3: 'mpeg', m4a: 'mp4', opus: 'ogg' }[format] ?? format}`;
}

export async function openHowlerOutput(): Promise<HowlerOutput> {
  return new HowlerOutput(await importHowler());
}
