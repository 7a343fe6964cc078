import { LoadError } from '../../../engine/assets/loader.js';
import { describe } from '../../../engine/describe.js';
import { readManifest } from '../../formats/manifest.js';
import type { Content } from '../../formats/recognize.js';
import type { Job } from '../../loading/job.js';
import { awaitAll } from '../../loading/load-tracker.js';
import { type ManifestNode, readManifestTree } from './manifest-tree.js';

/** Marks a manifest's record, for an item that turns out to be one only when it has loaded. */
const IS_MANIFEST = /* @__PURE__ */ Symbol('manifest');

const flatten = (branches: readonly ManifestNode[]): ManifestNode[] =>
  branches.flatMap((branch) => [branch, ...flatten(branch.children ?? [])]);

/** An item with no id goes by its `src`, or by its whole address if another file has taken that. */
function nameItems(leaves: readonly ManifestNode[]): Map<string, ManifestNode> {
  const named = new Map<string, ManifestNode>();
  const reserved = new Set(leaves.map(({ item }) => item.id));
  for (const leaf of leaves) {
    const { item, keys } = leaf;
    const isFree = (id: string): boolean => (named.get(id)?.keys[0] ?? keys[0]) === keys[0];
    const id = item.id ?? (isFree(item.src) && !reserved.has(item.src) ? item.src : keys[0]);
    if (!isFree(id)) {
      const other = describe(named.get(id)?.keys[0]);
      throw new Error(`${item.place} has the id ${describe(id)}, and so has ${other}. Give each its own`);
    }
    if (!named.has(id)) named.set(id, leaf);
  }
  return named;
}

/** Loads all that a manifest lists, and gives it by id. */
export async function makeManifest(job: Job, { syntax, value }: Content): Promise<Readonly<Record<string, unknown>>> {
  if (syntax !== 'json') throw new TypeError('it is not a manifest, which is JSON');
  const all = flatten(await readManifestTree(job, readManifest(value)));
  const isTrusted = job.options.type === 'manifest';
  const script = all.find(({ item }) => item.options.type === 'script' || item.options.type === 'jsonp');
  if (script && !isTrusted)
    throw new Error(`${script.item.place} is a script. To let it run, ask for { src, type: 'manifest' }`);
  const named = [...nameItems(all.filter(({ children }) => !children))];
  const loads = named.map(([id, { item, keys }]) => {
    // That type would let it run scripts.
    const type = item.options.type === 'manifest' && !isTrusted ? undefined : item.options.type;
    return job.loadItem(keys, { ...item.options, id, type });
  });
  const faults = all.flatMap(({ item: { id, src, options }, keys, error }) =>
    error ? { id: id ?? src, src: keys[0], data: options.data, error: error } : [],
  );
  const assets = await awaitAll(loads).catch((error) => {
    throw error instanceof LoadError ? new LoadError([...error.failures, ...faults]) : error;
  });
  if (faults.length > 0)
    throw new Error(faults.map(({ error }) => error.message).join('\n'), { cause: faults[0].error });
  const record: Record<string, unknown> = Object.create(null, { [IS_MANIFEST]: { value: true } });
  for (const [at, asset] of assets.entries()) {
    if (Object.hasOwn(Object(asset), IS_MANIFEST)) Object.assign(record, asset);
    else record[named[at][0]] = asset;
  }
  return Object.freeze(record);
}
