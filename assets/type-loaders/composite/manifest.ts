import { LoadError } from '../../../engine/assets/loader.js';
import { describe } from '../../../engine/describe.js';
import { readManifest } from '../../formats/manifest.js';
import type { Content } from '../../formats/recognize.js';
import { awaitAll } from '../../loading/await-all.js';
import { loadItem } from '../../loading/dependencies.js';
import type { Job } from '../../loading/job.js';
import { type ManifestNode, readManifestTree } from './manifest-tree.js';

/** Marks a manifest's record, so that an item can be recognised as a manifest after it has loaded. */
const IS_MANIFEST = /* @__PURE__ */ Symbol('manifest');

const flatten = (nodes: readonly ManifestNode[]): ManifestNode[] =>
  nodes.flatMap((node) => [node, ...flatten(node.children ?? [])]);

/** An item without an id uses its `src` as the id, or its full key if another file already uses that `src`. */
function assignIds(leaves: readonly ManifestNode[]): Map<string, ManifestNode> {
  const itemsById = new Map<string, ManifestNode>();
  const reserved = new Set(leaves.map(({ item }) => item.id));
  for (const leaf of leaves) {
    const { item, keys } = leaf;
    const isFree = (id: string): boolean => (itemsById.get(id)?.keys[0] ?? keys[0]) === keys[0];
    const id = item.id ?? (isFree(item.src) && !reserved.has(item.src) ? item.src : keys[0]);
    if (!isFree(id)) {
      const other = describe(itemsById.get(id)?.keys[0]);
      throw new Error(
        `${item.location} has the id ${describe(id)}, which ${other} also has. Give each item a unique id`,
      );
    }
    if (!itemsById.has(id)) itemsById.set(id, leaf);
  }
  return itemsById;
}

/** Loads every item of a manifest, and returns the assets by id. */
export async function makeManifest(job: Job, { syntax, value }: Content): Promise<Readonly<Record<string, unknown>>> {
  if (syntax !== 'json') throw new TypeError('a manifest must be JSON');
  const all = flatten(await readManifestTree(job, readManifest(value)));
  const isTrusted = job.options.type === 'manifest';
  const script = all.find(({ item }) => item.options.type === 'script' || item.options.type === 'jsonp');
  if (script && !isTrusted)
    throw new Error(`${script.item.location} is a script. To let it run, ask for { src, type: 'manifest' }`);
  const itemsById = [...assignIds(all.filter(({ children }) => !children))];
  let previous: Promise<unknown> | undefined;
  const loads = itemsById.map(([id, { item, keys }]) => {
    // An explicit 'manifest' type would allow the nested manifest to run scripts.
    const type = item.options.type === 'manifest' && !isTrusted ? undefined : item.options.type;
    previous = loadItem(job, keys, { ...item.options, id, type }, previous);
    return previous;
  });
  const manifestFailures = all.flatMap(({ item: { id, src, options }, keys, error }) =>
    error ? { id: id ?? src, src: keys[0], data: options.data, error } : [],
  );
  const assets = await awaitAll(loads).catch((error) => {
    throw error instanceof LoadError ? new LoadError([...error.failures, ...manifestFailures]) : error;
  });
  if (manifestFailures.length > 0)
    throw new Error(manifestFailures.map(({ error }) => error.message).join('\n'), {
      cause: manifestFailures[0].error,
    });
  const record: Record<string, unknown> = Object.create(null, { [IS_MANIFEST]: { value: true } });
  for (const [index, asset] of assets.entries()) {
    if (Object.hasOwn(Object(asset), IS_MANIFEST)) Object.assign(record, asset);
    else record[itemsById[index][0]] = asset;
  }
  return Object.freeze(record);
}
