// Gives Tiled's XML the shape of its JSON, so that one reader serves for both. Numbers stay in quotes.
import type { XmlElement } from '../../../../engine/assets/asset-file.js';
import { describe } from '../../../../engine/describe.js';
import { Fields, isObject, type Parsed } from '../../fields.js';
import type { Content } from '../../recognize.js';
import { LINE } from '../map-files.js';

const LAYER_TYPES = new Map(
  ['layer', 'objectgroup', 'imagelayer', 'group'].map((name) => [name, name === 'layer' ? 'tilelayer' : name]),
);

const all = (element: XmlElement | undefined, name: string): XmlElement[] =>
  element?.children.filter((child) => child.name === name) ?? [];
const one = (element: XmlElement, name: string): XmlElement | undefined =>
  element.children.find((child) => child.name === name);

function ofProperty(element: XmlElement): Parsed {
  const { attributes, text } = element;
  const value = attributes.type === 'list' ? all(element, 'item').map(ofProperty) : (attributes.value ?? text);
  return attributes.type === 'class'
    ? { ...attributes, members: plain(element).properties ?? [] }
    : { ...attributes, value };
}

function plain(element: XmlElement): Parsed {
  const properties = one(element, 'properties');
  return {
    ...element.attributes,
    [LINE]: element.line,
    properties: properties && all(properties, 'property').map(ofProperty),
  };
}

function withImage(element: XmlElement): Parsed {
  const image = one(element, 'image');
  const data = image && one(image, 'data');
  const embedded = data && `data:image/${image.attributes.format ?? 'png'};base64,${data.text.replace(/\s/g, '')}`;
  return { ...plain(element), image: embedded ?? image?.attributes.source, transparentcolor: image?.attributes.trans };
}

function ofObject(element: XmlElement): Parsed {
  const own = { ...plain(element) };
  for (const { name, attributes, text } of element.children) {
    if (name === 'ellipse' || name === 'point' || name === 'capsule') own[name] = true;
    if (name === 'text') own.text = { ...attributes, text };
    if (name !== 'polygon' && name !== 'polyline') continue;
    own[name] = (attributes.points?.match(/\S+/g) ?? []).map((pair) => ({
      x: pair.split(',')[0],
      y: pair.split(',')[1],
    }));
  }
  return own;
}

function ofLayer(element: XmlElement): Parsed {
  const data = one(element, 'data');
  const cellsOf = (holder: XmlElement): unknown =>
    data?.attributes.encoding ? holder.text : all(holder, 'tile').map(({ attributes }) => attributes.gid ?? 0);
  const chunks = all(data, 'chunk').map((chunk) => ({ ...chunk.attributes, data: cellsOf(chunk) }));
  return {
    ...withImage(element),
    class: element.attributes.class ?? element.attributes.type,
    type: LAYER_TYPES.get(element.name),
    layers: layersOf(element),
    objects: all(element, 'object').map(ofObject),
    encoding: data?.attributes.encoding,
    compression: data?.attributes.compression,
    ...(chunks.length > 0 ? { chunks } : { data: data && cellsOf(data) }),
  };
}

function layersOf({ children }: XmlElement): Parsed[] {
  return children.filter(({ name }) => LAYER_TYPES.has(name)).map(ofLayer);
}

function ofTileset(element: XmlElement): Parsed {
  const tiles = all(element, 'tile').map((tile) => ({
    ...withImage(tile),
    objectgroup: all(tile, 'objectgroup').map(ofLayer)[0],
    animation: all(one(tile, 'animation'), 'frame').map(plain),
  }));
  return { ...withImage(element), tileoffset: one(element, 'tileoffset')?.attributes, tiles };
}

const CONVERTERS = {
  map: (root: XmlElement) => ({
    ...plain(root),
    tilesets: all(root, 'tileset').map(ofTileset),
    layers: layersOf(root),
  }),
  tileset: ofTileset,
  template: (root: XmlElement) => ({
    tileset: one(root, 'tileset')?.attributes,
    object: all(root, 'object').map(ofObject)[0],
  }),
};

/** The top of a file that should be of this kind. */
export function openTiled({ syntax, value }: Content, kind: keyof typeof CONVERTERS): Fields {
  if (syntax === 'xml' && value.name === kind) return new Fields('', CONVERTERS[kind](value));
  const found = syntax === 'xml' ? value.name : isObject(value) && syntax === 'json' ? (value.type ?? kind) : undefined;
  if (found === kind) return new Fields('', value);
  const isTiled = typeof found === 'string' && Object.hasOwn(CONVERTERS, found);
  const detail = syntax === 'xml' ? `: its root element is ${describe(found)}` : '';
  throw new SyntaxError(isTiled ? `it is a Tiled ${found}, and not a ${kind}` : `it is not a Tiled ${kind}${detail}`);
}
