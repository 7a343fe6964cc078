import type { SoundOutput } from '../../../assets/loading/sound-host.js';
import { type AudioClip, failedClip } from '../../../engine/mixing/audio-clip.js';
import { AudioUnlocker } from './audio-unlocker.js';
import { type Howler, importHowler } from './howler.js';
import { HtmlAudioClip } from './html-audio-clip.js';
import { WebAudioClip } from './web-audio-clip.js';

/**
 * Creates audio clips that play through howler. All games on a page share one howler, so its global volume, mute, stop and
 * unload are never used.
 */
export class HowlerOutput implements SoundOutput {
  readonly #module: Howler;
  readonly #unlocker: AudioUnlocker;

  constructor(module: Howler) {
    // `AudioUnlocker` does this work. howler's own unlocking may replace the context, and leaves a rejection unhandled.
    Object.assign(module.Howler, { autoUnlock: false, autoSuspend: false });
    // howler detects Web Audio only when the first Howl is created.
    if (!module.Howler.ctx) new module.Howl({ src: ['none'], preload: false }).unload();
    this.#module = module;
    this.#unlocker = new AudioUnlocker(module.Howler);
  }

  get hasWebAudio(): boolean {
    return this.#module.Howler.usingWebAudio;
  }

  canPlay(format: string): boolean {
    const { Howler } = this.#module;
    return !Howler.noAudio && Howler.codecs(format) === true;
  }

  async decode(bytes: Uint8Array, format: string, signal: AbortSignal): Promise<AudioClip> {
    signal.throwIfAborted();
    if (!this.canPlay(format)) return this.#unsupported(format);
    if (!this.hasWebAudio) {
      const url = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: mimeOf(format) }));
      signal.addEventListener('abort', () => URL.revokeObjectURL(url));
      return this.stream(new URL(url), format, signal);
    }
    // Decoding detaches the buffer, so it gets a copy.
    const buffer = await this.#module.Howler.ctx.decodeAudioData(new Uint8Array(bytes).buffer).catch(() => undefined);
    signal.throwIfAborted();
    if (!buffer) return failedClip('this browser could not decode it. Is the file damaged?');
    return new WebAudioClip(this.#module, this.#unlocker, buffer, signal);
  }

  stream({ href: url }: URL, format: string, signal: AbortSignal): AudioClip {
    signal.throwIfAborted();
    if (!this.canPlay(format)) return this.#unsupported(format);
    return new HtmlAudioClip(this.#module, this.#unlocker, { url, format, signal });
  }

  async probe(url: URL, signal: AbortSignal): Promise<number | undefined> {
    const element = Object.assign(document.createElement('audio'), { preload: 'metadata', src: url.href });
    const length = await new Promise<number | undefined>((resolve) => {
      element.onloadedmetadata = () => resolve(element.duration);
      element.onerror = () => resolve(undefined);
      signal.addEventListener('abort', () => resolve(undefined));
      // iOS ignores `preload`.
      element.load();
    });
    element.removeAttribute('src');
    element.load();
    return length;
  }

  #unsupported(format: string): AudioClip {
    const hasAudio = this.canPlay('wav') || this.canPlay('mp3');
    const advice = `this browser does not play ${format} files. Give an alternative, as in "a.ogg|a.mp3"`;
    return failedClip(hasAudio ? advice : 'this browser has no audio');
  }
}

/** Safari's audio elements need a MIME type, because they do not detect the format from the content. */
function mimeOf(format: string): string {
  return `audio/${{ mp3: 'mpeg', m4a: 'mp4', opus: 'ogg' }[format] ?? format}`;
}

export async function openHowlerOutput(): Promise<HowlerOutput> {
  return new HowlerOutput(await importHowler());
}
