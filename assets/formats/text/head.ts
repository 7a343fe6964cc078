import { asPng } from '../bytes.js';

/**
 * The start of a text file, after any XML declaration and comments. It works in any encoding, but only its ASCII
 * characters are meaningful.
 */
export function headOf(bytes: Uint8Array): string {
  const head = String.fromCharCode(...bytes.subarray(0, 4096)).replace(/^\xef\xbb\xbf|^\xff\xfe|^\xfe\xff|\0/g, '');
  return head.replace(/^(\s|<\?.*?\?>|<!--.*?-->)*/s, '');
}

export function isHtml(bytes: Uint8Array): boolean {
  return !asPng(bytes) && /^<(!doctype\s+html|html|head|body)[\s>]/i.test(headOf(bytes));
}
