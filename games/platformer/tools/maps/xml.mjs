import { saveText } from '../art/pixels.mjs';

/** The lines of an element. Its children are lines, or lists of them. */
export function element(name, attributes, ...children) {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const opening = [name, ...given.map(([key, value]) => `${key}="${value}"`)].join(' ');
  const inner = children.flat(Infinity).map((line) => ` ${line}`);
  return inner.length > 0 ? [`<${opening}>`, ...inner, `</${name}>`] : [`<${opening}/>`];
}

export function properties(values = {}) {
  const list = Object.entries(values).map(([name, value]) =>
    element('property', { name, type: { boolean: 'bool', number: 'float' }[typeof value], value }),
  );
  return list.length > 0 ? element('properties', {}, list) : [];
}

export const saveXml = (name, lines) => saveText(name, ['<?xml version="1.0" encoding="UTF-8"?>', ...lines]);
