import { Classic, throwNotInstantiable } from '../core/classic.js';

const agent = globalThis.navigator?.userAgent ?? '';
/** Windows Phone's user agent also mentions iPhone and Android. */
const isWindowPhone = /IEMobile|Windows Phone/.test(agent);

/** Browser flags from the user agent string. The drop-in does not use them, but pages read them. */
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
