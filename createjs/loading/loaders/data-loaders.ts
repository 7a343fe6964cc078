// Loaders for the types that can only be loaded by XHR.
import { ErrorEvent } from '../../core/error-event.js';
import type { LoadSource } from '../load-item.js';
import { DataUtils } from '../types.js';
import { AbstractLoader, isOfType, requestBinary } from './abstract-loader.js';

/** Loads a file as text. */
export class TextLoader extends AbstractLoader {
  static canLoadItem = isOfType('text');

  constructor(item: LoadSource) {
    super(item, true, 'text');
  }
}

/** Loads a file as an `ArrayBuffer`. */
export class BinaryLoader extends AbstractLoader {
  static canLoadItem = isOfType('binary');

  constructor(item: LoadSource) {
    super(item, true, 'binary');
    requestBinary(this, 'arraybuffer');
  }
}

/** Loads JSON. An invalid file dispatches `error`, and then completes with the `SyntaxError` as its result. */
export class JSONLoader extends AbstractLoader {
  static canLoadItem = isOfType('json');

  constructor(item: LoadSource) {
    super(item, true, 'json');
    this.resultFormatter = this._formatResult;
  }

  /** @internal */
  _formatResult(loader: AbstractLoader): unknown {
    try {
      return DataUtils.parseJSON(loader.getResult(true) as string);
    } catch (error) {
      this._sendError(new ErrorEvent('JSON_FORMAT', null, error));
      return error;
    }
  }
}

/** Loads a file as an XML document. */
export class XMLLoader extends AbstractLoader {
  static canLoadItem = isOfType('xml');

  constructor(item: LoadSource) {
    super(item, true, 'xml');
    this.resultFormatter = this._formatResult;
  }

  /** @internal */
  _formatResult(loader: AbstractLoader): unknown {
    return DataUtils.parseXML(loader.getResult(true) as string);
  }
}
