import { describe } from '../../../engine/describe.js';
import { hasAscii } from '../bytes.js';
import { encodingOfCharset } from './code-pages.js';
import { lineAndColumn } from './source-position.js';

export interface EncodingHints {
  /** What the game says that it is. */
  readonly encoding?: string;
  /** What the server says. */
  readonly charset?: string;
}

const HEAD_BYTES = 1024;
const CHUNK_BYTES = 4096;

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (hasAscii(bytes, 0, '\xff\xfe\0\0') || hasAscii(bytes, 0, '\0\0\xfe\xff'))
    throw new SyntaxError('it is in UTF-32, which browsers do not read. Save it as UTF-8');
  if (hasAscii(bytes, 0, '\xef\xbb\xbf')) return 'utf-8';
  return hasAscii(bytes, 0, '\xff\xfe') ? 'utf-16le' : hasAscii(bytes, 0, '\xfe\xff') ? 'utf-16be' : undefined;
}

/** No other text has zeros in it, and UTF-16 has one in each ASCII letter, always on the same side. */
function unmarkedUtf16(head: Uint8Array): string | undefined {
  const zeros = [0, 0];
  for (const [at, byte] of head.entries()) if (byte === 0) zeros[at % 2]++;
  const [fewer, more] = [Math.min(...zeros), Math.max(...zeros)];
  if (more * 16 <= head.length || fewer * 4 > more) return undefined;
  return zeros[0] > zeros[1] ? 'utf-16be' : 'utf-16le';
}

function nameOf(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

function known(label: string, who: string): string {
  const name = nameOf(label);
  if (name) return name;
  throw new RangeError(`${who} ${describe(label)}, which is not known. Use a name such as "utf-8" or "windows-1252"`);
}

/** The encodings to try, in order. */
function encodingsOf(bytes: Uint8Array, { encoding, charset }: EncodingHints): string[] {
  const head = bytes.subarray(0, HEAD_BYTES);
  const given = encoding === undefined ? undefined : known(encoding, 'the option "encoding" is');
  const certain = markedEncoding(bytes) ?? unmarkedUtf16(head) ?? given;
  if (certain) return [certain];
  const start = String.fromCharCode(...head);
  const label = /^\s*(?:<\?xml\s[^>]*?encoding\s*=|@charset)\s*["']([^"']+)["']/i.exec(start)?.[1];
  const declared = label && known(label, 'it declares the encoding');
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  if (declared) return [declared.startsWith('utf-16') ? 'utf-8' : declared];
  // A font's charset is that of its glyphs, and a server's is often a blanket setting. So UTF-8 has the first try.
  const ofFont = /^\s*(?:info\s|<[^\0]*?<info\s)[^\n>]*?\bcharset="?(\w+)/.exec(start)?.[1];
  const other = encodingOfCharset(ofFont ?? '') ?? (charset && nameOf(charset));
  return other === 'iso-2022-jp' ? [other] : other ? ['utf-8', other] : ['utf-8'];
}

/** Undefined if the bytes are not valid in that encoding. */
export function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // Some versions of Node take windows-1252 for Latin-1, unless it is streamed.
    return encoding === 'utf-8' ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** The text before the first fault. It goes by chunks, and then by bytes through the chunk that failed. */
function soundPart(bytes: Uint8Array, encoding: string, bytewiseFrom = Infinity): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  let text = '';
  for (let at = 0, step = 1; at < bytes.length; at += step) {
    step = at < bytewiseFrom ? CHUNK_BYTES : 1;
    try {
      text += decoder.decode(bytes.subarray(at, at + step), { stream: true });
    } catch {
      return step === 1 ? text : soundPart(bytes, encoding, at);
    }
  }
  return text;
}

/** Text without its byte-order mark. It never guesses at a legacy encoding. Errors finish "cannot load ...: ". */
export function decodeText(bytes: Uint8Array, hints: EncodingHints = {}): string {
  const encodings = encodingsOf(bytes, hints);
  for (const encoding of encodings) {
    const text = decodeAs(bytes, encoding);
    if (text !== undefined) return text;
  }
  const last = encodings[encodings.length - 1];
  const before = soundPart(bytes, last);
  throw new SyntaxError(
    `${lineAndColumn(before, before.length)}: the text is not valid ${last.toUpperCase()} after ${describe(before.slice(-20))}. ` +
      `Save the file as UTF-8, or give its encoding, as in { src, encoding: 'windows-1252' }`,
  );
}
