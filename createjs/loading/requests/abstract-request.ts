import { EventDispatcher } from '../../core/event-dispatcher.js';
import type { LoadItem } from '../load-item.js';

/** Fetches a file for a loader, which listens for `progress`, `complete`, `error`, `abort` and `timeout`. */
export class AbstractRequest extends EventDispatcher {
  /** @internal */
  _item: LoadItem;
  /** @internal The raw response. */
  declare _response?: unknown;

  constructor(item: LoadItem) {
    super();
    this._item = item;
  }

  load(): void {}

  destroy(): void {}

  cancel(): void {}
}
