import { ErrorEvent } from '../../core/error-event.js';
import { Event } from '../../core/event.js';
import { DomUtils, Elements } from '../elements.js';
import type { FontDefinition, LoadSource } from '../load-item.js';
import { ProgressEvent } from '../progress-event.js';
import { AbstractLoader, isOfType } from './abstract-loader.js';
import { FONT_NAMING, fontOfFile, fontsOfSheet, ruleOf } from './font-rules.js';

function withDefaults({ family, src, style, weight }: FontDefinition): FontDefinition & { id: string } {
  style ||= 'normal';
  weight ||= 'normal';
  return { family, src, style, weight, id: `${family};${style};${weight}` };
}

/** Asks the browser to load a font. If a face has several files, it is enough that one loads. */
async function tryFont({ family, style, weight }: FontDefinition): Promise<boolean> {
  // For a variable font, request the first weight of its range. A weight that CSS lacks, such as "medium", means
  // normal.
  const traits = `${style} ${/^\d+|^bold/.exec(`${weight}`)?.[0] ?? 'normal'}`;
  const hasLoaded = ({ status }: FontFace): boolean => status === 'loaded';
  const isOfFamily = (face: FontFace): boolean => face.family.replaceAll('"', '') === family;
  const faces = await document.fonts
    .load(`${traits} 9px "${family}"`, FontLoader.sampleText)
    .catch(() => [...document.fonts].filter((face) => isOfFamily(face) && `${face.style} ${face.weight}` === traits));
  return faces.some(hasLoaded);
}

/**
 * Waits until fonts are ready to draw with, and dispatches `fileload` for each. For the type `font`, `src` is a file,
 * or a list of files and definitions. For `fontcss`, `src` is the URL or the text of a style sheet.
 */
export class FontLoader extends (AbstractLoader as typeof AbstractLoader & typeof FONT_NAMING) {
  static canLoadItem = isOfType('font', 'fontcss');
  /** If a font is split by `unicode-range`, the parts that contain these characters are loaded. */
  static sampleText = 'abcdefghijklmnopqrstuvwxyz ABCDEFGHIJKLMNOPQRSTUVWXYZ';

  /** The polling interval, in milliseconds, for a font that is not available yet. */
  static WATCH_DURATION = 10;

  static {
    Object.assign(FontLoader, FONT_NAMING);
  }

  constructor(item: LoadSource, _preferXHR?: boolean) {
    super(item, true, (item as { type?: string }).type);
  }

  override load(): void {
    const { src } = this._item;
    if (this.type !== 'fontcss') {
      const given = [src as string | FontDefinition].flat().reverse();
      const fonts = given.map((one) => withDefaults(typeof one === 'string' ? fontOfFile(one, FontLoader) : one));
      this._$loadFonts(fonts.map(ruleOf).join('\n'), fonts);
    } else if (src.includes('@font-face')) this._$loadFonts(src, fontsOfSheet(src));
    else {
      super.load();
      return;
    }
    this._sendLoadStart();
  }

  override handleEvent(event: Event): void {
    if (event.type === 'error') this._sendError(event);
    if (event.type !== 'complete') return;
    const css = (event.target as { _response: string })._response;
    [this._rawResult, this._result] = [css, true];
    this._$loadFonts(css, fontsOfSheet(css));
  }

  /** @internal */
  _$loadFonts(css: string, given: FontDefinition[]): void {
    const { injectCSS, loadTimeout } = this._item;
    if (injectCSS !== false)
      DomUtils.appendToHead(Object.assign(Elements.style(), { type: 'text/css', textContent: css }));
    const fonts = new Map(
      given
        .map(withDefaults)
        .reverse()
        .map((font) => [font.id, font]),
    );
    const total = fonts.size;
    const fail = (): void => {
      fonts.clear();
      this._sendError(new ErrorEvent('PRELOAD_TIMEOUT'));
    };
    const timer = setTimeout(fail, loadTimeout);
    const finishIfDone = (): void => {
      if (fonts.size > 0) return;
      clearTimeout(timer);
      this._sendComplete();
    };
    const watch = async (font: FontDefinition & { id: string }): Promise<void> => {
      const isReady = await tryFont(font);
      if (!fonts.has(font.id) || !this._item) return;
      // The page's own style sheet may not have loaded yet.
      if (!isReady) return void setTimeout(watch, FontLoader.WATCH_DURATION, font);
      fonts.delete(font.id);
      this.dispatchEvent(new Event('fileload').set({ item: { ...font, type: 'font-family' } }));
      this.dispatchEvent(new ProgressEvent(total - fonts.size, total));
      finishIfDone();
    };
    for (const font of fonts.values()) watch(font);
    if (total === 0) queueMicrotask(finishIfDone);
  }
}
