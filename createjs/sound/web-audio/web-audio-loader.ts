import { ErrorEvent } from '../../core/error-event.js';
import type { LoadSource } from '../../loading/load-item.js';
import { AbstractLoader, requestBinary } from '../../loading/loaders/abstract-loader.js';

/** Fetches a sound and decodes it. Its result is an `AudioBuffer`. */
export class WebAudioLoader extends AbstractLoader {
  static context: AudioContext | null = null;

  constructor(item: LoadSource) {
    super(item, true, 'sound');
    requestBinary(this, 'arraybuffer');
    this.resultFormatter = () => (succeed: (buffer: AudioBuffer) => void, fail: (event: ErrorEvent) => void) =>
      // The error callback reports a failure, so the promise's rejection is ignored.
      WebAudioLoader.context
        ?.decodeAudioData(this.getResult(true) as ArrayBuffer, succeed, (error) =>
          fail(new ErrorEvent('SOUND_FORMAT', error.message, error)),
        )
        ?.catch(() => {});
  }

  override toString(): string {
    return '[WebAudioLoader]';
  }
}
