/** What an item's `type` may be. */
export const Types = {
  BINARY: 'binary',
  CSS: 'css',
  FONT: 'font',
  FONTCSS: 'fontcss',
  IMAGE: 'image',
  JAVASCRIPT: 'javascript',
  JSON: 'json',
  JSONP: 'jsonp',
  MANIFEST: 'manifest',
  SOUND: 'sound',
  VIDEO: 'video',
  SPRITESHEET: 'spritesheet',
  SVG: 'svg',
  TEXT: 'text',
  XML: 'xml',
};

export const Methods = { POST: 'POST', GET: 'GET' };

const EXTENSIONS = Object.entries({
  image: /^(jpe?g|gif|png|webp|bmp)$/i,
  sound: /^(ogg|mp3|webm)$/i,
  video: /^(mp4|ts)$/i,
  json: /^json$/i,
  xml: /^xml$/i,
  css: /^css$/i,
  javascript: /^js$/i,
  svg: /^svg$/i,
});

export const RequestUtils = {
  isBinary: (type?: string | null): boolean => type === 'image' || type === 'binary',
  isText: (type?: string | null): boolean =>
    /^(text|json|manifest|xml|css|svg|javascript|spritesheet)$/.test(type as string),
  /** Any that it does not know is text. */
  getTypeByExtension: (extension?: string | null): string =>
    EXTENSIONS.find(([, pattern]) => pattern.test(extension as string))?.[0] ?? 'text',
};

export const DataUtils = {
  parseXML: (text: string): XMLDocument => new DOMParser().parseFromString(text, 'text/xml'),
  parseJSON: (text?: string | null): unknown => JSON.parse(text ?? 'null'),
};
