import { XmlElement as Parsed, parseXml as parse } from '@rgrove/parse-xml';
import type { XmlElement } from '../../../engine/assets/asset-file.js';

export function parseXml(text: string): XmlElement {
  let [line, counted] = [1, 0];
  const plain = (element: Parsed): XmlElement => {
    for (; counted < element.start; counted++) if (text[counted] === '\n') line++;
    const own = { name: element.name, attributes: element.attributes, text: element.text, line };
    return { ...own, children: element.children.filter((child) => child instanceof Parsed).map(plain) };
  };
  return plain(parse(text, { includeOffsets: true }).root as Parsed);
}
