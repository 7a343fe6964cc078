// Loaders whose result is an element. With XHR the element holds the file's text, and otherwise it holds the URL.
import { DomUtils, Elements } from '../elements.js';
import type { LoadSource } from '../load-item.js';
import { DataUtils } from '../types.js';
import { AbstractLoader, isOfType } from './abstract-loader.js';

/** The base class of loaders that fill an element. */
export class ElementLoader extends AbstractLoader {
  constructor(
    item: LoadSource,
    preferXHR: boolean | undefined,
    type: string | undefined,
    tag?: HTMLElement,
    attribute = 'src',
  ) {
    super(item, preferXHR, type);
    this.resultFormatter = this._formatResult;
    this._tagSrcAttribute = attribute;
    this._tag = tag ?? null;
  }

  /** @internal */
  _formatResult(_loader: AbstractLoader): unknown {
    if (this._preferXHR) this._$fillTag(this._tag as HTMLElement, this._rawResult);
    return this._tag;
  }

  /** @internal */
  _$fillTag(tag: HTMLElement, contents: unknown): void {
    tag.textContent = contents as string;
  }
}

/** Loads a script. A script loaded by XHR runs only when its element is added to the page, which a queue does. */
export class JavaScriptLoader extends ElementLoader {
  static canLoadItem = isOfType('javascript');

  constructor(item: LoadSource, preferXHR?: boolean) {
    super(item, preferXHR, 'javascript', Elements.script());
  }
}

/** Loads a style sheet, and applies it as soon as it arrives. */
export class CSSLoader extends ElementLoader {
  static canLoadItem = isOfType('css');

  constructor(item: LoadSource, preferXHR?: boolean) {
    const tag = Object.assign(Elements[preferXHR ? 'style' : 'link'](), { rel: 'stylesheet', type: 'text/css' });
    super(item, preferXHR, 'css', tag, 'href');
  }

  /** @internal */
  override _$fillTag(tag: HTMLElement, contents: unknown): void {
    super._$fillTag(tag, contents);
    DomUtils.appendToHead(tag);
  }
}

/** Loads an SVG file. The result is an element that wraps the drawing or, without XHR, an `<object>`. */
export class SVGLoader extends ElementLoader {
  static canLoadItem = isOfType('svg');

  constructor(item: LoadSource, preferXHR?: boolean) {
    const tag = preferXHR ? Elements.svg() : Object.assign(Elements.object(), { type: 'image/svg+xml' });
    super(item, preferXHR, 'svg', tag, 'data');
  }

  /** @internal */
  override _$fillTag(tag: HTMLElement, contents: unknown): void {
    tag.appendChild(DataUtils.parseXML(contents as string).documentElement);
  }
}
