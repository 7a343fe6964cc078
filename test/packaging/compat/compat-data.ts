// Look-ups in MDN's browser compatibility data. A feature's key is its path in that data, such as `api.Window.matchMedia`.
import { createRequire } from 'node:module';

const data = createRequire(import.meta.url)('@mdn/browser-compat-data');

export const featureAt = (key) =>
  key.split('.').reduce((parent, name) => (parent && Object.hasOwn(parent, name) ? parent[name] : undefined), data);

export const isFeature = (key) => Boolean(featureAt(key)?.__compat);

/** Compares versions such as "15.4" and "16". "never" comes after all others. */
export const compareVersions = (a, b) => a.localeCompare(b, 'en', { numeric: true });

/**
 * The version since which a browser has had a feature without a break, or "never". Partial support counts. Support
 * behind a flag, a prefix or another name does not.
 */
export function firstVersion(key, browser) {
  const ranges = [featureAt(key).__compat.support[browser]]
    .flat()
    .filter((range) => /\d/.test(range.version_added) && !range.flags && !range.prefix && !range.alternative_name)
    .map((range) => ({ from: range.version_added.replace('≤', ''), until: range.version_removed }))
    .sort((a, b) => compareVersions(b.from, a.from));
  let first = 'never';
  for (const { from, until } of ranges) if (!until || compareVersions(until, first) >= 0) first = from;
  return first;
}
