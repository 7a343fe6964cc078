import { Classic } from '../core/classic.js';
import { assignAll } from '../core/event.js';
import type { AbstractLoader } from './loaders/abstract-loader.js';

/** A font that is not named after its file. Its `src` is written as in CSS. */
export interface FontDefinition {
  src: string;
  family: string;
  style?: string;
  weight?: string | number;
}

/** An address, or a plain object with fields of a `LoadItem`. Fonts take a list as `src`, and sounds one address for each extension. */
export type LoadSource =
  | string
  | (Partial<Omit<LoadItem, 'src'>> & {
      src: string | null | readonly (string | FontDefinition)[] | Readonly<Record<string, string>>;
    });

/** One file, and how to ask for it. */
export class LoadItem extends Classic {
  /** In milliseconds. */
  static LOAD_TIMEOUT_DEFAULT = 8000;

  src = null as unknown as string;
  /** One of `Types`. A queue works it out from the extension if it is not given. */
  type: string | null = null;
  /** A queue uses the address, without its base path, if it is not given. */
  id: string | null = null;
  /** Whether it is announced only after the earlier items that have this too. */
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
  /** What a queue has put before `src`. */
  declare path?: string;
  declare ext?: string;
  /** An element to load into. */
  declare tag?: HTMLElement;
  /** False if the page already has a font's CSS. */
  declare injectCSS?: boolean;
  /** @internal */
  declare _loader?: AbstractLoader;

  /** A plain object is not copied: it is given a `loadTimeout`, and returned. */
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
