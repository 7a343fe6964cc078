import { imageMeta } from 'image-meta';
import { readAvifLayout } from './avif-layout.js';
import { asPng, hasAscii, viewOf } from './bytes.js';
import { readOrientation } from './image-chunks.js';

/** Windows tools save SVG as UTF-16 with a byte order mark. No binary image format starts with those bytes. */
function asUtf8(bytes: Uint8Array): Uint8Array {
  const encoding = hasAscii(bytes, 0, '\xff\xfe') ? 'utf-16le' : hasAscii(bytes, 0, '\xfe\xff') ? 'utf-16be' : '';
  return encoding ? new TextEncoder().encode(new TextDecoder(encoding).decode(bytes)) : bytes;
}

/** The size at which Chromium shows an image. Error messages are appended to "cannot load ...: ". */
export function readImageSize(bytes: Uint8Array): { width: number; height: number } {
  if (bytes.length === 0) throw new Error('the file is empty');
  let metadata: { width?: number; height?: number };
  try {
    metadata = asPng(bytes)
      ? { width: viewOf(bytes).getUint32(16), height: viewOf(bytes).getUint32(20) }
      : (readAvifLayout(bytes) ?? imageMeta(asUtf8(bytes)));
  } catch (cause) {
    throw new Error('it is not an image, or it is damaged', { cause });
  }
  const { width, height } = metadata;
  if (!width || !height) throw new Error('its header gives no size');
  // EXIF orientations 5 to 8 are rotated by 90 degrees.
  return readOrientation(bytes) >= 5 ? { width: height, height: width } : { width, height };
}
