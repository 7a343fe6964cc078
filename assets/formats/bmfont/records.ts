// BMFont stores the same records in four syntaxes. This file reads the text, XML and JSON ones.
import type { XmlElement } from '../../../engine/assets/asset-file.js';
import { describe } from '../../../engine/describe.js';
import { Fields, isObject } from '../fields.js';
import { withoutFontRoot } from '../recognize.js';

const TAGS = ['info', 'common', 'distanceField', 'page', 'char', 'kerning'] as const;

export type Records = Readonly<Record<(typeof TAGS)[number], Fields[]>>;

export const emptyRecords = (): Records => ({
  info: [],
  common: [],
  distanceField: [],
  page: [],
  char: [],
  kerning: [],
});

const isTag = (name: string): name is keyof Records => TAGS.includes(name as keyof Records);

/** Nothing is escaped, so the glyph of a quotation mark may have `letter="""`. */
const PAIR = /\s(\w+)=(?:"([^"]*)"+|(\S*))/g;

export function recordsOfText(text: string): Records {
  const records = emptyRecords();
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const tag = /^\s*(\w*)/.exec(line)?.[1] ?? '';
    if (!isTag(tag)) continue;
    const values: Record<string, string> = Object.create(null);
    for (const [, name, quoted, bare] of line.matchAll(PAIR)) values[name] ??= quoted ?? bare;
    records[tag].push(new Fields(`line ${index + 1}`, values));
  }
  return records;
}

export function recordsOfXml(root: XmlElement): Records {
  if (root.name !== 'font')
    throw new SyntaxError(`line ${root.line}: its root element is ${describe(root.name)}, but a BMFont's is "font"`);
  const records = emptyRecords();
  for (const { name, line, attributes } of root.children.flatMap((child) => [child, ...child.children]))
    if (isTag(name)) records[name].push(new Fields(`line ${line}`, attributes));
  return records;
}

export function recordsOfJson(json: unknown): Records {
  const root = new Fields('', withoutFontRoot(json));
  const single = (tag: string): Fields[] => (root.has(tag) ? [root.fields(tag)] : []);
  const several = (tag: string): Fields[] => {
    // JSON that was converted from XML keeps both levels (`chars.char`), and has no array around a single element.
    const group = root.get(`${tag}s`);
    const list = isObject(group) ? [group[tag] ?? []].flat() : root.list(`${tag}s`, []);
    return list.map((value, index) => {
      const isName = tag === 'page' && typeof value === 'string';
      return new Fields(`${tag}s[${index}]`, isName ? { file: value } : value);
    });
  };
  const [info, common, distanceField] = ['info', 'common', 'distanceField'].map(single);
  return { info, common, distanceField, page: several('page'), char: several('char'), kerning: several('kerning') };
}
