// Converts Tiled's XML to the structure of its JSON, so that one reader handles both. Numbers remain strings.
import type { XmlElement } from '../../../../engine/assets/asset-file.js';
import { describe } from '../../../../engine/describe.js';
import { Fields, isObject, type Parsed } from '../../fields.js';
import type { Content } from '../../recognize.js';
import { LINE } from '../map-files.js';

const LAYER_TYPES = new Map(
  ['layer', 'objectgroup', 'imagelayer', 'group'].map((name) => [name, name === 'layer' ? 'tilelayer' : name]),
);

const childrenNamed = (element: XmlElement | undefined, name: string): XmlElement[] =>
  element?.children.filter((child) => child.name === name) ?? [];
const childNamed = (element: XmlElement, name: string): XmlElement | undefined =>
  element.children.find((child) => child.name === name);

function convertProperty(element: XmlElement): Parsed {
  const { attributes, text } = element;
  const value =
    attributes.type === 'list' ? childrenNamed(element, 'item').map(convertProperty) : (attributes.value ?? text);
  return attributes.type === 'class'
    ? { ...attributes, members: convertElement(element).properties ?? [] }
    : { ...attributes, value };
}

function convertElement(element: XmlElement): Parsed {
  const properties = childNamed(element, 'properties');
  return {
    ...element.attributes,
    [LINE]: element.line,
    properties: properties && childrenNamed(properties, 'property').map(convertProperty),
  };
}

function withImage(element: XmlElement): Parsed {
  const image = childNamed(element, 'image');
  const data = image && childNamed(image, 'data');
  const embedded = data && `data:image/${image.attributes.format ?? 'png'};base64,${data.text.replace(/\s/g, '')}`;
  return {
    ...convertElement(element),
    image: embedded ?? image?.attributes.source,
    transparentcolor: image?.attributes.trans,
  };
}

function convertObject(element: XmlElement): Parsed {
  const object = { ...convertElement(element) };
  for (const { name, attributes, text } of element.children) {
    if (name === 'ellipse' || name === 'point' || name === 'capsule') object[name] = true;
    if (name === 'text') object.text = { ...attributes, text };
    if (name !== 'polygon' && name !== 'polyline') continue;
    object[name] = (attributes.points?.match(/\S+/g) ?? []).map((pair) => ({
      x: pair.split(',')[0],
      y: pair.split(',')[1],
    }));
  }
  return object;
}

function convertLayer(element: XmlElement): Parsed {
  const data = childNamed(element, 'data');
  const cellsOf = (parent: XmlElement): unknown =>
    data?.attributes.encoding
      ? parent.text
      : childrenNamed(parent, 'tile').map(({ attributes }) => attributes.gid ?? 0);
  const chunks = childrenNamed(data, 'chunk').map((chunk) => ({ ...chunk.attributes, data: cellsOf(chunk) }));
  return {
    ...withImage(element),
    class: element.attributes.class ?? element.attributes.type,
    type: LAYER_TYPES.get(element.name),
    layers: layersOf(element),
    objects: childrenNamed(element, 'object').map(convertObject),
    encoding: data?.attributes.encoding,
    compression: data?.attributes.compression,
    ...(chunks.length > 0 ? { chunks } : { data: data && cellsOf(data) }),
  };
}

function layersOf({ children }: XmlElement): Parsed[] {
  return children.filter(({ name }) => LAYER_TYPES.has(name)).map(convertLayer);
}

function convertTileset(element: XmlElement): Parsed {
  const tiles = childrenNamed(element, 'tile').map((tile) => ({
    ...withImage(tile),
    objectgroup: childrenNamed(tile, 'objectgroup').map(convertLayer)[0],
    animation: childrenNamed(childNamed(tile, 'animation'), 'frame').map(convertElement),
  }));
  return { ...withImage(element), tileoffset: childNamed(element, 'tileoffset')?.attributes, tiles };
}

const CONVERTERS = {
  map: (root: XmlElement) => ({
    ...convertElement(root),
    tilesets: childrenNamed(root, 'tileset').map(convertTileset),
    layers: layersOf(root),
  }),
  tileset: convertTileset,
  template: (root: XmlElement) => ({
    tileset: childNamed(root, 'tileset')?.attributes,
    object: childrenNamed(root, 'object').map(convertObject)[0],
  }),
};

/** Returns the root of a Tiled file, and throws if the file is not of this kind. */
export function openTiled({ syntax, value }: Content, kind: keyof typeof CONVERTERS): Fields {
  if (syntax === 'xml' && value.name === kind) return new Fields('', CONVERTERS[kind](value));
  const found = syntax === 'xml' ? value.name : isObject(value) && syntax === 'json' ? (value.type ?? kind) : undefined;
  if (found === kind) return new Fields('', value);
  const isTiled = typeof found === 'string' && Object.hasOwn(CONVERTERS, found);
  const detail = syntax === 'xml' ? `: its root element is ${describe(found)}` : '';
  throw new SyntaxError(isTiled ? `it is a Tiled ${found}, and not a ${kind}` : `it is not a Tiled ${kind}${detail}`);
}
