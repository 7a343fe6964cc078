import { refuseInstance } from '../core/classic.js';

const agent = globalThis.navigator?.userAgent ?? '';
const isWindowPhone = /IEMobile|Windows Phone/.test(agent);

/** What the browser says that it is. */
export class BrowserDetect {
  static agent = agent;
  static isWindowPhone = isWindowPhone;
  static isFirefox = /Firefox/.test(agent);
  static isOpera = 'opera' in globalThis;
  static isChrome = /Chrome/.test(agent);
  static isIOS = /iP(od|hone|ad)/.test(agent) && !isWindowPhone;
  static isAndroid = /Android/.test(agent) && !isWindowPhone;
  static isBlackberry = /Blackberry/.test(agent);

  constructor() {
    refuseInstance('BrowserDetect');
  }
}
