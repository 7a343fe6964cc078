const maker =
  <Name extends string>(name: Name) =>
  () =>
    Elements.el(name) as Name extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[Name] : HTMLElement;

/** Factory functions that each create a DOM element. */
export const Elements = {
  a: maker('a'),
  svg: maker('svg'),
  object: maker('object'),
  image: maker('image'),
  img: maker('img'),
  style: maker('style'),
  link: maker('link'),
  script: maker('script'),
  audio: maker('audio'),
  video: maker('video'),
  text: (text: string): Text => document.createTextNode(text),
  el: (name: string): HTMLElement => document.createElement(name),
};

/** Adds elements to the page, and checks their types. */
export const DomUtils = {
  /** The hidden element that `appendToBody` fills. */
  container: null as HTMLElement | null,

  appendToHead(element: Node): void {
    DomUtils.getHead().appendChild(element);
  },

  appendToBody(element: Node): void {
    if (!DomUtils.container) {
      DomUtils.container = Object.assign(Elements.el('div'), { id: 'preloadjs-container' });
      DomUtils.container.style.cssText =
        'visibility:hidden;position:absolute;height:10px;width:10px;overflow:hidden;transform:translate(-10px,-10px)';
      (DomUtils.getBody() ?? document.documentElement).appendChild(DomUtils.container);
    }
    DomUtils.container.appendChild(element);
  },

  getHead: (): HTMLElement => document.head,
  getBody: (): HTMLElement => document.body,
  removeChild: (element: ChildNode): void => element.remove(),
  isImageTag: (item: unknown): item is HTMLImageElement => item instanceof HTMLImageElement,
  isAudioTag: (item: unknown): item is HTMLAudioElement =>
    !!window.HTMLAudioElement && item instanceof HTMLAudioElement,
  isVideoTag: (item: unknown): item is HTMLVideoElement =>
    !!window.HTMLVideoElement && item instanceof HTMLVideoElement,
};
