// Reads a manifest and its nested manifests, and resolves the keys of all items before any item is loaded.

import { describe, messageOf } from '../../../engine/describe.js';
import { type Manifest, type ManifestItem, readManifest } from '../../formats/manifest.js';
import { typeOf } from '../../infer-type.js';
import { openFirst } from '../../loading/dependencies.js';
import { type Job, NotFoundError } from '../../loading/job.js';
import { manifestBaseKeys, manifestItemCandidates } from '../../referenced-files.js';
import { VisitedFiles } from './visited-files.js';

const MAX_DEPTH = 32;
/** How many items are probed, in case the first ones are missing. */
const MAX_PROBES = 3;
/** These types may never be fetched whole, or may be fetched from a different URL than the written one. */
const TYPES_NOT_PROBED: readonly unknown[] = ['sound', 'video', 'script', 'jsonp'];

export interface ManifestNode {
  readonly item: ManifestItem;
  readonly keys: readonly string[];
  /** The items of a nested manifest. The list is empty if that manifest was already read or has an error. */
  children?: ManifestNode[];
  error?: Error;
}

/** Whether `openFirst` sends the same request as the item would, so that both share one fetch. */
function hasDefaultRequest({ options: { headers, post, query, credentials } }: ManifestItem): boolean {
  return !(headers || post || query || credentials);
}

/** PreloadJS paths are relative to the page. Probing one item finds the base folder for all the others. */
async function findBaseKeys(job: Job, key: string, manifest: Manifest): Promise<string[]> {
  const baseKeys = manifestBaseKeys(key);
  let probes = 0;
  for (const item of manifest.items.length > 1 ? manifest.items : []) {
    const keys = manifestItemCandidates(baseKeys, manifest, item);
    const isRelative = keys.length > manifestItemCandidates([key], manifest, item).length;
    if (!isRelative || !hasDefaultRequest(item) || item.options.timeout) continue;
    if (TYPES_NOT_PROBED.includes(typeOf({ src: item.src, type: item.options.type }))) continue;
    try {
      const { src } = await openFirst(job, keys);
      return baseKeys.filter((baseKey) => manifestItemCandidates([baseKey], manifest, item).includes(src));
    } catch (error) {
      // The item will report its own failure.
      if (!(error instanceof NotFoundError) || ++probes === MAX_PROBES) break;
    }
  }
  return baseKeys;
}

async function listNodes(job: Job, key: string, manifest: Manifest): Promise<ManifestNode[]> {
  const baseKeys = await findBaseKeys(job, key, manifest);
  return manifest.items.map((item) => ({ item, keys: manifestItemCandidates(baseKeys, manifest, item) }));
}

/** Reads breadth-first, so that timing cannot affect which reference to a repeated manifest is used. */
export async function readManifestTree(job: Job, manifest: Manifest): Promise<ManifestNode[]> {
  const visited = new VisitedFiles(job);
  const top = await listNodes(job, job.key, manifest);
  const recordError = (node: ManifestNode) => (cause: unknown) => {
    job.signal.throwIfAborted();
    node.error = new Error(`the nested manifest ${describe(node.keys[0])}: ${messageOf(cause)}`, { cause });
    return undefined;
  };
  for (let [depth, currentLevel] = [2, top]; currentLevel.length > 0; depth++) {
    const nested: ManifestNode[] = [];
    for (const node of currentLevel) {
      const { type } = node.item.options;
      const isVisited =
        (type ?? 'manifest') === 'manifest' && hasDefaultRequest(node.item) && visited.has(node.keys[0]);
      if (isVisited || (type === 'manifest' && hasDefaultRequest(node.item))) node.children = [];
      if (node.children && !isVisited) nested.push(node);
    }
    if (nested.length > 0 && depth > MAX_DEPTH)
      throw new RangeError(`its manifests are nested deeper than the limit of ${MAX_DEPTH} levels`);
    const files = await Promise.all(nested.map((node) => openFirst(job, node.keys).catch(recordError(node))));
    const reads = nested.map(async (node, index) => {
      const file = files[index];
      if (!file || !visited.visit(file.src)) return;
      const nestedManifest = await file.json().then(readManifest).catch(recordError(node));
      if (nestedManifest) node.children = await listNodes(job, file.src, nestedManifest);
    });
    await Promise.all(reads);
    currentLevel = nested.flatMap(({ children = [] }) => children);
  }
  return top;
}
