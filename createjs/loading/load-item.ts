import { Classic } from '../core/classic.js';
import { assignAll } from '../core/event.js';
import type { AbstractLoader } from './loaders/abstract-loader.js';

/** Describes a font explicitly, instead of by its file name. `src` uses CSS syntax. */
export interface FontDefinition {
  src: string;
  family: string;
  style?: string;
  weight?: string | number;
}

/**
 * A URL, or a plain object with the fields of a `LoadItem`. `src` may be a list for fonts, or URLs by extension for
 * sounds.
 */
export type LoadSource =
  | string
  | (Partial<Omit<LoadItem, 'src'>> & {
      src: string | null | readonly (string | FontDefinition)[] | Readonly<Record<string, string>>;
    });

/** A file to load, and the options of its request. */
export class LoadItem extends Classic {
  /** In milliseconds. */
  static LOAD_TIMEOUT_DEFAULT = 8000;

  src = null as unknown as string;
  /** One of `Types`. If it is not given, the queue infers it from the extension. */
  type: string | null = null;
  /** If it is not given, the queue uses the URL without the base path. */
  id: string | null = null;
  /** Whether this item's `fileload` waits for the earlier items that also set `maintainOrder`. */
  maintainOrder = false;
  /** The name of the function that a JSONP file calls. */
  callback: string | null = null;
  /** For the page's or a plugin's own use. */
  data: unknown = null;
  method = 'GET';
  /** Sent as the query of a GET, and as the body of any other request. */
  values: Record<string, unknown> | null = null;
  headers: Record<string, string> | null = null;
  withCredentials = false;
  mimeType: string | null = null;
  crossOrigin?: string | boolean | null = null;
  /** In milliseconds. It applies to tags, JSONP and fonts, and not to XHR. */
  loadTimeout = LoadItem.LOAD_TIMEOUT_DEFAULT;
  /** The prefix that the queue added to `src`. */
  declare path?: string;
  declare ext?: string;
  /** An element to load into. */
  declare tag?: HTMLElement;
  /** Set this to false if the page already has the font's CSS. */
  declare injectCSS?: boolean;
  /** @internal */
  declare _loader?: AbstractLoader;

  /** Makes an item from a URL. A plain object is not copied: it gets a default `loadTimeout`, and is returned. */
  static create(source: LoadSource): LoadItem {
    if (typeof source === 'string') return new LoadItem().set({ src: source });
    if (source instanceof LoadItem) return source;
    if (!source?.src) throw new Error('Type not recognized.');
    source.loadTimeout ??= LoadItem.LOAD_TIMEOUT_DEFAULT;
    return source as LoadItem;
  }

  set(props: Partial<LoadItem>): this {
    return assignAll(this, props);
  }
}
