import { Event } from './event.js';

/** An event of the type `error`. */
export class ErrorEvent extends Event {
  title?: string | null;
  message?: string | null;
  data: unknown;

  constructor(title?: string | null, message?: string | null, data?: unknown) {
    super('error');
    this.title = title;
    this.message = message;
    this.data = data;
  }

  override clone(): ErrorEvent {
    return new ErrorEvent(this.title, this.message, this.data);
  }
}
