import { describe } from '../../../engine/describe.js';
import { hasAscii } from '../bytes.js';
import { encodingOfCharset } from './code-pages.js';
import { lineAndColumn } from './source-position.js';

export interface EncodingHints {
  /** The entry's `encoding` option. */
  readonly encoding?: string;
  /** The charset in the response's Content-Type header. */
  readonly charset?: string;
}

const HEAD_BYTES = 1024;
const CHUNK_BYTES = 4096;

function encodingFromBom(bytes: Uint8Array): string | undefined {
  if (hasAscii(bytes, 0, '\xff\xfe\0\0') || hasAscii(bytes, 0, '\0\0\xfe\xff'))
    throw new SyntaxError('it is in UTF-32, which browsers do not read. Save it as UTF-8');
  if (hasAscii(bytes, 0, '\xef\xbb\xbf')) return 'utf-8';
  return hasAscii(bytes, 0, '\xff\xfe') ? 'utf-16le' : hasAscii(bytes, 0, '\xfe\xff') ? 'utf-16be' : undefined;
}

/**
 * Detects UTF-16 without a byte order mark. Its ASCII characters each have a zero byte, always on the same side, and no
 * other text contains zeros.
 */
function detectUtf16(head: Uint8Array): string | undefined {
  const zeros = [0, 0];
  for (const [offset, byte] of head.entries()) if (byte === 0) zeros[offset % 2]++;
  const [fewer, more] = [Math.min(...zeros), Math.max(...zeros)];
  if (more * 16 <= head.length || fewer * 4 > more) return undefined;
  return zeros[0] > zeros[1] ? 'utf-16be' : 'utf-16le';
}

function canonicalName(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

function requireEncoding(label: string, subject: string): string {
  const name = canonicalName(label);
  if (name) return name;
  throw new RangeError(
    `${subject} ${describe(label)}, which is not known. Use a name such as "utf-8" or "windows-1252"`,
  );
}

/** The encodings to try, in order. */
function encodingsOf(bytes: Uint8Array, { encoding, charset }: EncodingHints): string[] {
  const head = bytes.subarray(0, HEAD_BYTES);
  const given = encoding === undefined ? undefined : requireEncoding(encoding, 'the option "encoding" is');
  const certain = encodingFromBom(bytes) ?? detectUtf16(head) ?? given;
  if (certain) return [certain];
  const start = String.fromCharCode(...head);
  const label = /^\s*(?:<\?xml\s[^>]*?encoding\s*=|@charset)\s*["']([^"']+)["']/i.exec(start)?.[1];
  const declared = label && requireEncoding(label, 'it declares the encoding');
  // A declaration that was readable as ASCII cannot be in UTF-16, even if it says so.
  if (declared) return [declared.startsWith('utf-16') ? 'utf-8' : declared];
  // A font's charset describes its glyphs, and a server's is often a site-wide default. So UTF-8 is tried first.
  const fontCharset = /^\s*(?:info\s|<[^\0]*?<info\s)[^\n>]*?\bcharset="?(\w+)/.exec(start)?.[1];
  const fallback = encodingOfCharset(fontCharset ?? '') ?? (charset && canonicalName(charset));
  return fallback === 'iso-2022-jp' ? [fallback] : fallback ? ['utf-8', fallback] : ['utf-8'];
}

/** Undefined if the bytes are not valid in that encoding. */
export function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // Some versions of Node decode windows-1252 as Latin-1, unless it is streamed.
    return encoding === 'utf-8' ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** Decodes the text before the first invalid byte: by chunks, and then byte by byte through the chunk that failed. */
function validPrefix(bytes: Uint8Array, encoding: string, bytewiseFrom = Infinity): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  let text = '';
  for (let offset = 0, step = 1; offset < bytes.length; offset += step) {
    step = offset < bytewiseFrom ? CHUNK_BYTES : 1;
    try {
      text += decoder.decode(bytes.subarray(offset, offset + step), { stream: true });
    } catch {
      return step === 1 ? text : validPrefix(bytes, encoding, offset);
    }
  }
  return text;
}

/**
 * Decodes text and drops its byte order mark. It never guesses a legacy encoding. Error messages are appended to
 * "cannot load ...: ".
 */
export function decodeText(bytes: Uint8Array, hints: EncodingHints = {}): string {
  const encodings = encodingsOf(bytes, hints);
  for (const encoding of encodings) {
    const text = decodeAs(bytes, encoding);
    if (text !== undefined) return text;
  }
  const last = encodings[encodings.length - 1];
  const before = validPrefix(bytes, last);
  throw new SyntaxError(
    `${lineAndColumn(before, before.length)}: the text is not valid ${last.toUpperCase()} after ${describe(before.slice(-20))}. ` +
      `Save the file as UTF-8, or give its encoding, as in { src, encoding: 'windows-1252' }`,
  );
}

/** Decodes a downloaded file, whose Content-Type header may name a charset. `encoding` is the entry's option. */
export function decodeResponse(bytes: Uint8Array, contentType: string, encoding: string | undefined): string {
  return decodeText(bytes, { encoding, charset: /charset="?([\w-]+)/i.exec(contentType)?.[1] });
}
