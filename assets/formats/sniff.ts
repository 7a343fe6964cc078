// Content sniffing: detects what a file is from its first bytes.
import { isAsepriteFile } from './aseprite/signature.js';
import { hasAscii } from './bytes.js';
import { headOf, isHtml } from './text/head.js';

export type ContentKind =
  'image' | 'svg' | 'sound' | 'video' | 'font' | 'atlas' | 'bitmapFont' | 'html' | 'json' | 'xml' | 'text' | 'binary';

const SIGNATURES: readonly (readonly [ContentKind, number, ...string[]])[] = [
  ['image', 0, '\x89PNG', '\xff\xd8\xff', 'GIF87a', 'GIF89a', '\0\0\x01\0'],
  ['image', 8, 'WEBPVP8', 'avif', 'avis'],
  ['sound', 0, 'OggS\0', 'fLaC', 'ID3\x02', 'ID3\x03', 'ID3\x04', '\x1a\x45\xdf\xa3'],
  ['sound', 8, 'WAVE', 'M4A '],
  ['video', 4, 'ftyp'],
  ['font', 0, 'wOFF', 'wOF2', 'OTTO\0', '\0\x01\0\0\0', 'true\0'],
  ['bitmapFont', 0, 'BMF\x01', 'BMF\x02', 'BMF\x03'],
];

/** The line of a libGDX atlas that names a page, and the first of that page's settings. */
const LIBGDX_PAGE =
  /^[^\r\n]+\.\w+[ \t]*[\r\n]\s*(size\s*:\s*\d+\s*,|format\s*:\s*(RGB|Alpha|Lumin|Intens)|filter\s*:\s*(Near|Linear|MipMap))/;
const LIBGDX_REGION = /^[ \t]*(xy|bounds)[ \t]*:[ \t]*\d+[ \t]*,/m;

function signatureOf(bytes: Uint8Array): ContentKind | undefined {
  // This file starts with its size, which could be mistaken for another signature.
  if (isAsepriteFile(bytes)) return 'atlas';
  const found = SIGNATURES.find(([, offset, ...signatures]) =>
    signatures.some((signature) => hasAscii(bytes, offset, signature)),
  );
  if (found) return found[0];
  if (hasAscii(bytes, 0, 'BM') && hasAscii(bytes, 6, '\0\0\0\0') && bytes.length > 26) return 'image';
  // An MPEG frame sync, unless it is a UTF-16 byte order mark.
  return bytes[0] === 0xff && bytes[1] >= 0xe0 && bytes[1] < 0xfe ? 'sound' : undefined;
}

export function sniff(bytes: Uint8Array): ContentKind {
  const bySignature = signatureOf(bytes);
  if (bySignature) return bySignature;
  const head = headOf(bytes);
  if (
    [...head].some((character) => character < '\t' || (character > '\r' && character < '\x1a')) &&
    !/^[[{<]/.test(head)
  )
    return 'binary';
  if (isHtml(bytes)) return 'html';
  if (/^<(!doctype\s+|\w+:)?svg[\s>/]/i.test(head)) return 'svg';
  if (/^(info\s+face|common\s+lineHeight)=/.test(head)) return 'bitmapFont';
  if (/^(\{\s*["}/]|\[\s*([-"[\]{\d]|true|false|null))/.test(head)) return 'json';
  if (!head.startsWith('<') && LIBGDX_PAGE.test(head) && LIBGDX_REGION.test(head)) return 'atlas';
  return /^<[!\w]/.test(head) ? 'xml' : head === '' && bytes.includes(0) ? 'binary' : 'text';
}
