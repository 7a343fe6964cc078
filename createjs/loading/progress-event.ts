import { Event } from '../core/event.js';

/** An event of the type `progress`. */
export class ProgressEvent extends Event {
  loaded: number;
  total: number;
  /** From 0 to 1. */
  progress: number;

  constructor(loaded: number, total?: number) {
    super('progress');
    this.loaded = loaded;
    this.total = total ?? 1;
    this.progress = total === 0 ? 0 : loaded / this.total;
  }

  override clone(): ProgressEvent {
    return new ProgressEvent(this.loaded, this.total);
  }
}
