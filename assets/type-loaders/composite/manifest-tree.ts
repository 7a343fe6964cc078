// Reads a manifest and those nested in it, and works out where each item is, before any item is asked for.
import { describe, messageOf } from '../../../engine/describe.js';
import { type Manifest, type ManifestItem, readManifest } from '../../formats/manifest.js';
import { type Job, NotFoundError } from '../../loading/job.js';
import { manifestBaseKeys, manifestItemCandidates } from '../../referenced-files.js';
import { typeOf } from '../make-asset.js';
import { VisitedFiles } from './visited-files.js';

const MOST_LEVELS = 32;
/** The items that are tried, in case the first is missing. */
const MOST_PROBES = 3;
/** These may never be fetched whole, or not under the address that is written. */
const UNFIT_TO_PROBE: readonly unknown[] = ['sound', 'video', 'script', 'jsonp'];

export interface ManifestNode {
  readonly item: ManifestItem;
  readonly keys: readonly string[];
  /** For a nested manifest. It is empty if that has been read elsewhere, or has a fault. */
  children?: ManifestNode[];
  error?: Error;
}

/** Whether `job.open` would send the very request that the item asks for, so that one fetch serves both. */
function isPlain({ options: { headers, post, query, credentials } }: ManifestItem): boolean {
  return !(headers || post || query || credentials);
}

/** PreloadJS counts paths from the page. One item shows where these count from, and spares the rest the search. */
async function findStarts(job: Job, key: string, manifest: Manifest): Promise<string[]> {
  const starts = manifestBaseKeys(key);
  let probes = 0;
  for (const item of manifest.items.length > 1 ? manifest.items : []) {
    const keys = manifestItemCandidates(starts, manifest, item);
    const isRelative = keys.length > manifestItemCandidates([key], manifest, item).length;
    if (!isRelative || !isPlain(item) || item.options.timeout) continue;
    if (UNFIT_TO_PROBE.includes(typeOf({ src: item.src, type: item.options.type }))) continue;
    try {
      const { src } = await job.open(keys);
      return starts.filter((start) => manifestItemCandidates([start], manifest, item).includes(src));
    } catch (error) {
      // The item will report its own failure.
      if (!(error instanceof NotFoundError) || ++probes === MOST_PROBES) break;
    }
  }
  return starts;
}

async function listBranches(job: Job, key: string, manifest: Manifest): Promise<ManifestNode[]> {
  const starts = await findStarts(job, key, manifest);
  return manifest.items.map((item) => ({ item, keys: manifestItemCandidates(starts, manifest, item) }));
}

/** It goes level by level, so that which mention of a manifest counts does not depend on timing. */
export async function readManifestTree(job: Job, manifest: Manifest): Promise<ManifestNode[]> {
  const visited = new VisitedFiles(job);
  const top = await listBranches(job, job.key, manifest);
  const blame = (branch: ManifestNode) => (cause: unknown) => {
    job.signal.throwIfAborted();
    branch.error = new Error(`the manifest ${describe(branch.keys[0])} in it: ${messageOf(cause)}`, { cause });
    return undefined;
  };
  for (let [level, newest] = [2, top]; newest.length > 0; level++) {
    const nested: ManifestNode[] = [];
    for (const branch of newest) {
      const { type } = branch.item.options;
      const isRead = (type ?? 'manifest') === 'manifest' && isPlain(branch.item) && visited.has(branch.keys[0]);
      if (isRead || (type === 'manifest' && isPlain(branch.item))) branch.children = [];
      if (branch.children && !isRead) nested.push(branch);
    }
    if (nested.length > 0 && level > MOST_LEVELS)
      throw new RangeError(`its manifests are nested deeper than the limit of ${MOST_LEVELS} levels`);
    const files = await Promise.all(nested.map((branch) => job.open(branch.keys).catch(blame(branch))));
    const readings = nested.map(async (branch, at) => {
      const file = files[at];
      if (!file || !visited.visit(file.src)) return;
      const own = await file.json().then(readManifest).catch(blame(branch));
      if (own) branch.children = await listBranches(job, file.src, own);
    });
    await Promise.all(readings);
    newest = nested.flatMap(({ children = [] }) => children);
  }
  return top;
}
