import { takesPath, URLUtils } from '../addresses.js';
import { LoadItem, type LoadSource } from '../load-item.js';
import { RequestUtils } from '../types.js';

export function noteExtension(item: LoadItem): void {
  const { extension } = URLUtils.parseURI(typeof item.src === 'string' ? item.src : '');
  if (extension) item.ext = extension;
}

/** Fills in an item's type and id, and puts its manifest's path and then the base path before its address. */
export function placeItem(source: LoadSource, path?: string | null, basePath?: string | null): LoadItem {
  const item = LoadItem.create(source);
  const written = item.src;
  const isText = typeof written === 'string';
  const address = isText ? written : '';
  noteExtension(item);
  item.type ??= RequestUtils.getTypeByExtension(item.ext);
  const near = (takesPath(address) && path) || '';
  const far = (takesPath(near + address) && basePath) || '';
  item.path = far + near;
  if (isText) item.src = item.path + written;
  if (item.id == null || item.id === '') item.id = (isText ? near + written : undefined) as string;
  return item;
}

/** A list of files, an object with one and the path before them, or the file that holds such an object. */
export type Manifest = readonly LoadSource[] | { path?: string; manifest: readonly LoadSource[] } | LoadSource;

/** The files that a manifest stands for, and what is wrong with it. */
export function readManifest(given: Manifest): { files?: readonly LoadSource[]; path?: string; fault?: string } {
  if (Array.isArray(given)) return given.length > 0 ? { files: given } : { fault: 'EMPTY' };
  const whole: Partial<LoadItem> & { manifest?: LoadSource[] } =
    typeof given === 'string' ? { src: given } : Object(given);
  if (whole.src === undefined) return whole.manifest ? { files: whole.manifest, path: whole.path } : { fault: 'NULL' };
  whole.type ??= 'manifest';
  return { files: [whole as LoadItem], fault: whole.type === 'manifest' ? '' : 'TYPE' };
}
