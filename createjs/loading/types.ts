/** The values of an item's `type`. */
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

/** The HTTP methods of an item. */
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

/** Infers an item's type from its extension, and classifies types as binary or text. */
export const RequestUtils = {
  isBinary: (type?: string | null): boolean => type === 'image' || type === 'binary',
  isText: (type?: string | null): boolean =>
    /^(text|json|manifest|xml|css|svg|javascript|spritesheet)$/.test(type as string),
  /** An unknown extension gives the type `text`. */
  getTypeByExtension: (extension?: string | null): string =>
    EXTENSIONS.find(([, pattern]) => pattern.test(extension as string))?.[0] ?? 'text',
};

/** Parses JSON and XML. */
export const DataUtils = {
  parseXML: (text: string): XMLDocument => new DOMParser().parseFromString(text, 'text/xml'),
  parseJSON: (text?: string | null): unknown => JSON.parse(text ?? 'null'),
};
