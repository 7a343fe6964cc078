import { XmlElement as Parsed, parseXml as parse, XmlError, XmlText } from '@rgrove/parse-xml';
import type { XmlElement } from '../../../engine/assets/asset-file.js';
import { lineAndColumn, MAX_NESTING, nestingError } from './source-position.js';

/** The delimiters of constructs in which `<` does not start an element. */
const NON_ELEMENTS = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
] as const;

function endOfTag(text: string, start: number): number {
  for (let position = start + 1, quote = ''; position < text.length; position++) {
    const character = text[position];
    if (quote) quote = character === quote ? '' : quote;
    else if (character === '"' || character === "'") quote = character;
    else if (character === '>') return position;
  }
  return -1;
}

/** The parser is recursive, so the depth is checked before parsing. Other errors are left to the parser. */
function checkNesting(text: string): void {
  let depth = 0;
  for (let position = text.indexOf('<'); position >= 0; ) {
    const marker = text[position + 1];
    const nonElement =
      marker === '!' || marker === '?' ? NON_ELEMENTS.find(([start]) => text.startsWith(start, position)) : undefined;
    const end = nonElement
      ? text.indexOf(nonElement[1], position + nonElement[0].length)
      : marker === '!'
        ? position + 1
        : endOfTag(text, position);
    if (end < 0) return;
    if (marker === '/') depth = Math.max(depth - 1, 0);
    else if (marker !== '!' && marker !== '?') {
      if (depth === MAX_NESTING) throw nestingError(text, position);
      if (text[end - 1] !== '/') depth++;
    }
    position = text.indexOf('<', end);
  }
}

function parseRoot(text: string): Parsed {
  try {
    return parse(text, { includeOffsets: true }).root as Parsed;
  } catch (cause) {
    // Only a DOCTYPE that hides its brackets from `checkNesting` can overflow the parser's stack.
    if (!(cause instanceof XmlError)) throw new RangeError('it is nested too deeply to be read', { cause });
    // The parser counts code points, and not UTF-16 code units.
    let offset = 0;
    for (let count = 0; count < cause.pos; count++) offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
    const reason = cause.message.slice(0, cause.message.indexOf(' (line ')).slice(0, 200);
    const advice = /^Named entity/.test(reason) ? '. Entities are never expanded, so write the character itself' : '';
    throw new SyntaxError(`${lineAndColumn(text, offset)}: it is not valid XML: ${reason}${advice}`, { cause });
  }
}

/**
 * Returns the root element. Only XML's five predefined entities are expanded. Error messages are appended to "cannot
 * load ...: ".
 */
export function parseXml(source: string): XmlElement {
  if (!/\S/.test(source)) throw new SyntaxError('the file is empty');
  const text = source
    .replace(/^\uFEFF+/, '')
    // The parser would do this itself, but in quadratic time.
    .replace(/\r\n?/g, '\n')
    // XML allows nothing before its declaration, but a blank line there is a common mistake.
    .replace(/^\s+<\?xml\s[^>]*>/, (declaration) => declaration.replace(/[^\n]/g, ' '));
  checkNesting(text);
  let [line, counted] = [1, 0];
  const toPlainElement = ({ name, attributes, start, children }: Parsed): XmlElement => {
    for (; counted < start; counted++) if (text[counted] === '\n') line++;
    const element = { name, attributes, children: [] as XmlElement[], text: '', line };
    for (const child of children) {
      const childElement = child instanceof Parsed ? toPlainElement(child) : undefined;
      if (childElement) element.children.push(childElement);
      element.text += childElement?.text ?? (child instanceof XmlText ? child.text : '');
    }
    return element;
  };
  return toPlainElement(parseRoot(text));
}
