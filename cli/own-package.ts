import { createRequire } from 'node:module';
import { dirname } from 'node:path';

interface Manifest {
  readonly version: string;
  readonly files: readonly string[];
  readonly devDependencies: Readonly<Record<string, string>>;
}

/** Locates the copy of Kinora that is running, which is either a clone or an installed package. */
export function ownPackage(): { readonly folder: string; readonly manifest: Manifest } {
  const require = createRequire(import.meta.url);
  const file = require.resolve('kinora/package.json');
  return { folder: dirname(file), manifest: require(file) };
}
