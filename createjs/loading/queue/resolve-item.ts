import { LoadItem, type LoadSource } from '../load-item.js';
import { RequestUtils } from '../types.js';
import { acceptsBasePath, URLUtils } from '../urls.js';

export function setExtension(item: LoadItem): void {
  const { extension } = URLUtils.parseURI(typeof item.src === 'string' ? item.src : '');
  if (extension) item.ext = extension;
}

/** Fills in an item's type and id, and prepends the manifest's path and then the base path to its URL. */
export function resolveItem(source: LoadSource, path?: string | null, basePath?: string | null): LoadItem {
  const item = LoadItem.create(source);
  const written = item.src;
  const isText = typeof written === 'string';
  const url = isText ? written : '';
  setExtension(item);
  item.type ??= RequestUtils.getTypeByExtension(item.ext);
  const manifestPrefix = (acceptsBasePath(url) && path) || '';
  const basePrefix = (acceptsBasePath(manifestPrefix + url) && basePath) || '';
  item.path = basePrefix + manifestPrefix;
  if (isText) item.src = item.path + written;
  if (item.id == null || item.id === '') item.id = (isText ? manifestPrefix + written : undefined) as string;
  return item;
}

/** A list of files, an object with such a list and a path prefix, or a file that contains such an object. */
export type Manifest = readonly LoadSource[] | { path?: string; manifest: readonly LoadSource[] } | LoadSource;

/** Returns the files that a manifest lists, and an error code if the manifest is invalid. */
export function readManifest(given: Manifest): { files?: readonly LoadSource[]; path?: string; problem?: string } {
  if (Array.isArray(given)) return given.length > 0 ? { files: given } : { problem: 'EMPTY' };
  const whole: Partial<LoadItem> & { manifest?: LoadSource[] } =
    typeof given === 'string' ? { src: given } : Object(given);
  if (whole.src === undefined)
    return whole.manifest ? { files: whole.manifest, path: whole.path } : { problem: 'NULL' };
  whole.type ??= 'manifest';
  return { files: [whole as LoadItem], problem: whole.type === 'manifest' ? '' : 'TYPE' };
}
