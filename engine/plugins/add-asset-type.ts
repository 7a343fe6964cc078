import type { AssetFormat, AssetTypeOptions } from '../assets/asset-file.js';
import { aFunction, check, checkOptions, type Rule } from '../rules.js';
import type { Installation } from './installation.js';

const aTypeName: Rule = {
  expects: 'a name with a prefix of your own, such as "acme.wind"',
  accepts: (value) => typeof value === 'string' && /^[^.]+\..+/.test(value),
};

const someExtensions: Rule = {
  expects: 'an array of file extensions without dots, such as ["wind"]',
  accepts: (value) => Array.isArray(value) && value.every((one) => typeof one === 'string' && /^[^./\\]+$/.test(one)),
};

/** Adds a type to the game's loader, and gives each of its assets a hash key that is the same on every host. */
export function addAssetType({ world, plugin }: Installation, type: AssetTypeOptions): void {
  checkOptions('context.addAssetType', type, { name: aTypeName, extensions: someExtensions, read: aFunction });
  check('context.addAssetType: the option "name"', type.name, aTypeName);
  check('context.addAssetType: the option "read"', type.read, aFunction);
  // Otherwise a file would load differently before and after the first use of one of the plugin's components.
  if (!world.plugins.loads.has(plugin))
    throw new Error(`it adds an asset type, so it must be listed in the game's "plugins" option`);
  const formats = world.host.assetFormats;
  const read: AssetFormat = async (file) => {
    const asset = await type.read(file);
    if (Object(asset) === asset) world.assetKeys.set(asset as object, `${type.name} ${file.src}`);
    return asset;
  };
  for (const key of new Set([
    type.name,
    ...(type.extensions ?? []).map((extension) => `.${extension.toLowerCase()}`),
  ])) {
    if (formats?.has(key)) throw new Error(`another asset type already uses "${key}"`);
    formats?.set(key, read);
  }
}
