import { imageMeta } from 'image-meta';

/** The size at which a browser would show an image. Errors finish "cannot load ...: ". */
export function readImageSize(bytes: Uint8Array): { width: number; height: number } {
  let facts: ReturnType<typeof imageMeta> | undefined;
  try {
    facts = imageMeta(bytes);
  } catch (cause) {
    throw new Error('it is not an image, or it is damaged', { cause });
  }
  const { width, height, orientation = 1 } = facts;
  if (!width || !height) throw new Error('its header gives no size');
  // A photograph's orientations 5 to 8 lie on their side.
  return orientation >= 5 ? { width: height, height: width } : { width, height };
}
