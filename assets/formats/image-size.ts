import { imageMeta } from 'image-meta';
import { hasAscii } from './bytes.js';

/** Windows tools save SVG as UTF-16, with a mark to say so. No binary format begins with that mark. */
function asUtf8(bytes: Uint8Array): Uint8Array {
  const encoding = hasAscii(bytes, 0, '\xff\xfe') ? 'utf-16le' : hasAscii(bytes, 0, '\xfe\xff') ? 'utf-16be' : '';
  return encoding ? new TextEncoder().encode(new TextDecoder(encoding).decode(bytes)) : bytes;
}

/** The size at which a browser would show an image. Errors finish "cannot load ...: ". */
export function readImageSize(bytes: Uint8Array): { width: number; height: number } {
  if (bytes.length === 0) throw new Error('the file is empty');
  let facts: ReturnType<typeof imageMeta> | undefined;
  try {
    facts = imageMeta(asUtf8(bytes));
  } catch (cause) {
    throw new Error('it is not an image, or it is damaged', { cause });
  }
  const { width, height, orientation = 1 } = facts;
  if (!width || !height) throw new Error('its header gives no size');
  // A photograph's orientations 5 to 8 lie on their side.
  return orientation >= 5 ? { width: height, height: width } : { width, height };
}
