// Small maps, written as Tiled writes them, and ways to load them from memory.
import { defineScene, findByName, spawnMap } from 'kinora';
import { AssetLoader } from '../../assets/loading/asset-loader.js';
import { NotFoundError } from '../../assets/loading/job.js';
import { getPlugin } from '../../plugin.js';
import { solidGridsPlugin } from '../../plugins/arcade/solid-grid-providers.js';
import { png } from './files.js';
import { startDrawn } from './headless.js';

/** Four columns and two rows of 16 px tiles. */
const sheet = png(64, 32);
const sized = new Map();

const attributesOf = (values) =>
  Object.entries(values)
    .map(([name, value]) => ` ${name}="${value}"`)
    .join('');

export const tag = (name, values = {}, ...inner) => `<${name}${attributesOf(values)}>\n${inner.join('\n')}</${name}>`;

export const properties = (values) =>
  tag(
    'properties',
    {},
    ...Object.entries(values).map(([name, value]) =>
      tag('property', { name, value, type: { boolean: 'bool', number: 'float' }[typeof value] ?? 'string' }),
    ),
  );

export const tileset = (values = {}, ...inner) =>
  tag(
    'tileset',
    { firstgid: 1, name: 'land', tilewidth: 16, tileheight: 16, ...values },
    tag('image', { source: 'land.png' }),
    ...inner,
  );

/** `rows` is an array of arrays of ids. */
export const layer = (name, rows, values = {}, ...inner) =>
  tag(
    'layer',
    { name, width: rows[0].length, height: rows.length, ...values },
    ...inner,
    tag('data', { encoding: 'csv' }, rows.join(',\n')),
  );

export const tmx = (values, ...inner) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n${tag('map', { orientation: 'orthogonal', width: 2, height: 2, tilewidth: 16, tileheight: 16, ...values }, ...inner)}`;

/** Loads the first of these files. `land.png` is always there, and so is an image of any size, such as `32x64.png`. */
export function loadMap(files, options = {}, fetched = []) {
  const all = { ...(typeof files === 'string' ? { 'map.tmx': files } : files), 'land.png': sheet };
  const fetch = async ({ pathname, protocol, href }) => {
    if (protocol === 'data:') return globalThis.fetch(href);
    const name = decodeURIComponent(pathname.slice(1));
    const size = /(\d+)x(\d+)\.png$/.exec(name);
    if (size && !sized.has(size[0])) sized.set(size[0], png(+size[1], +size[2]));
    const file = size ? sized.get(size[0]) : Object.hasOwn(all, name) ? all[name] : undefined;
    if (file === undefined) throw new NotFoundError('there is no such file');
    fetched.push(name);
    return new Response(typeof file === 'string' || file instanceof Uint8Array ? file : JSON.stringify(file));
  };
  return new AssetLoader(new URL('memory://files/'), { fetch, warn() {} }).load({
    src: Object.keys(all)[0],
    ...options,
  });
}

/** Returns the solid grids that the collision plugin would receive in this step. */
export function solidGridsOf(world) {
  const providers = getPlugin(world, solidGridsPlugin);
  return providers.grids.slice(0, providers.collect());
}

/** Starts a game with the map in it. `shown()` lists each quad as its tile's index in `land.png`, and its box. */
export async function startMap(files, options = {}, gameOptions = {}) {
  const map = files.layers ? files : await loadMap(files);
  let root;
  const scene = defineScene({
    setup(world) {
      root = spawnMap(world, map, options);
    },
  });
  const started = await startDrawn({ scene, width: 320, height: 240, ...gameOptions });
  const shown = () =>
    started
      .render()
      .map(({ texture: { region }, a, b, c, d, x, y }) => [
        region.x / 16 + region.y / 4,
        x + Math.min(a, 0) + Math.min(c, 0),
        y + Math.min(b, 0) + Math.min(d, 0),
        Math.abs(a) + Math.abs(c),
        Math.abs(b) + Math.abs(d),
      ]);
  return { ...started, map, root, shown, named: (name) => findByName(started.world, name) };
}
