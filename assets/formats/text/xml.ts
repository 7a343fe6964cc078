import { XmlElement as Parsed, parseXml as parse, XmlError, XmlText } from '@rgrove/parse-xml';
import type { XmlElement } from '../../../engine/assets/asset-file.js';
import { lineAndColumn, MAX_NESTING, nestingError } from './source-position.js';

/** What may hold a `<` that begins no element, and how it ends. */
const ASIDES = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
] as const;

function endOfTag(text: string, start: number): number {
  for (let at = start + 1, quote = ''; at < text.length; at++) {
    const letter = text[at];
    if (quote) quote = letter === quote ? '' : quote;
    else if (letter === '"' || letter === "'") quote = letter;
    else if (letter === '>') return at;
  }
  return -1;
}

/** The parser calls itself for each level, so this must come first. It leaves any other fault to the parser. */
function checkNesting(text: string): void {
  let depth = 0;
  for (let at = text.indexOf('<'); at >= 0; ) {
    const sign = text[at + 1];
    const aside = sign === '!' || sign === '?' ? ASIDES.find(([start]) => text.startsWith(start, at)) : undefined;
    const end = aside ? text.indexOf(aside[1], at + aside[0].length) : sign === '!' ? at + 1 : endOfTag(text, at);
    if (end < 0) return;
    if (sign === '/') depth = Math.max(depth - 1, 0);
    else if (sign !== '!' && sign !== '?') {
      if (depth === MAX_NESTING) throw nestingError(text, at);
      if (text[end - 1] !== '/') depth++;
    }
    at = text.indexOf('<', end);
  }
}

function parseRoot(text: string): Parsed {
  try {
    return parse(text, { includeOffsets: true }).root as Parsed;
  } catch (cause) {
    // Only a document type that hides its brackets from `checkNesting` can run the parser out of stack.
    if (!(cause instanceof XmlError)) throw new RangeError('it is nested too deeply to be read', { cause });
    // The parser counts whole characters, and not their halves.
    let offset = 0;
    for (let count = 0; count < cause.pos; count++) offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
    const fault = cause.message.slice(0, cause.message.indexOf(' (line ')).slice(0, 200);
    const advice = /^Named entity/.test(fault) ? '. Entities are never expanded, so write the character itself' : '';
    throw new SyntaxError(`${lineAndColumn(text, offset)}: it is not valid XML: ${fault}${advice}`, { cause });
  }
}

/** Gives the root element. No entity is expanded but XML's own five. Errors finish "cannot load ...: ". */
export function parseXml(given: string): XmlElement {
  if (!/\S/.test(given)) throw new SyntaxError('the file is empty');
  const text = given
    .replace(/^\uFEFF+/, '')
    // The parser would do this itself, but in quadratic time.
    .replace(/\r\n?/g, '\n')
    // XML allows nothing before its declaration, but a blank line there is a common slip.
    .replace(/^\s+<\?xml\s[^>]*>/, (declaration) => declaration.replace(/[^\n]/g, ' '));
  checkNesting(text);
  let [line, counted] = [1, 0];
  const plain = ({ name, attributes, start, children }: Parsed): XmlElement => {
    for (; counted < start; counted++) if (text[counted] === '\n') line++;
    const element = { name, attributes, children: [] as XmlElement[], text: '', line };
    for (const child of children) {
      const own = child instanceof Parsed ? plain(child) : undefined;
      if (own) element.children.push(own);
      element.text += own?.text ?? (child instanceof XmlText ? child.text : '');
    }
    return element;
  };
  return plain(parseRoot(text));
}
