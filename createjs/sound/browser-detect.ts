import { Classic, throwNotInstantiable } from '../core/classic.js';

const agent = globalThis.navigator?.userAgent ?? '';
/** Its agent names the other phones too. */
const isWindowPhone = /IEMobile|Windows Phone/.test(agent);

/** What the user agent says of the browser. Nothing here depends on it, but pages read it. */
export class BrowserDetect extends Classic {
  static readonly agent = agent;
  static readonly isWindowPhone = isWindowPhone;
  static readonly isFirefox = /Firefox/.test(agent);
  static readonly isOpera = 'opera' in globalThis;
  static readonly isChrome = /Chrome/.test(agent);
  static readonly isIOS = !isWindowPhone && /iP(hone|ad|od)/.test(agent);
  static readonly isAndroid = !isWindowPhone && /Android/.test(agent);
  static readonly isBlackberry = /Blackberry/.test(agent);

  constructor() {
    super();
    throwNotInstantiable('BrowserDetect');
  }
}
