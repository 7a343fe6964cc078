import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { createLoader } from 'kinora/node';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { folderWith, png } from '../support/files.js';
import { layer, tag, tileset, tmx } from '../support/maps.js';
import { aseprite, asFiles, fontText, setText } from '../support/samples.js';
import { serve } from '../support/server.js';

const PROJECT = asFiles({
  'main.js': `
    import atlasUrl from './art/hero/hero.json?url';
    import imageUrl from './art/fonts/b.png';
    report({ atlasUrl, imageUrl, urls: import.meta.glob('./art/**', { query: '?url', import: 'default', eager: true }) });`,
  'art/hero/hero.json': aseprite,
  'art/hero/a.png': png(33, 32),
  'art/fonts/title.fnt': fontText(),
  'art/fonts/a.png': png(34, 32),
  'art/fonts/b.png': png(35, 32),
  'art/maps/one.tmx': tmx(
    {},
    tag('tileset', { firstgid: 1, source: '../sets/land.tsx' }),
    layer('Ground', [
      [1, 2],
      [3, 4],
    ]),
    tag('objectgroup', {}, tag('object', { id: 1, gid: 1 })),
  ),
  'art/sets/land.tsx': tileset(),
  'art/sets/land.png': png(64, 32),
});

test.each([
  ['renamed', 0, 4],
  ['inlined', 1e6, 0],
])(
  'an atlas, a bitmap font and a map load after Vite has %s their files',
  async (_, assetsInlineLimit, imageCount) => {
    const root = folderWith(PROJECT);
    const rollupOptions = { input: join(root, 'main.js') };
    await build({ root, configFile: false, logLevel: 'error', build: { assetsInlineLimit, rollupOptions } });
    const names = readdirSync(join(root, 'dist/assets'));
    const read = (name) => readFileSync(join(root, 'dist/assets', name));
    expect(names.filter((name) => /-[\w-]{8}\.png$/.test(name))).toHaveLength(imageCount);
    let built;
    runInNewContext(`${read(names.find((name) => name.endsWith('.js')))}`, {
      report: (value) => {
        built = value;
      },
    });

    const site = await serve(Object.fromEntries(names.map((name) => [`assets/${name}`, read(name)])));
    const { hero, font, map } = await createLoader({
      base: site.url,
      redirect: (path) => built.urls[`./${path}`],
    }).loadAll({
      hero: 'art/hero/hero.json',
      font: 'art/fonts/title.fnt',
      map: 'art/maps/one.tmx',
    });
    expect(hero.pages).toMatchObject([{ key: 'art/hero/a.png', width: 33 }]);
    expect(
      setText(font, 'A😀')
        .slice(1)
        .map((glyph) => glyph.at(-1)),
    ).toEqual(['art/fonts/a.png', 'art/fonts/b.png']);
    expect(map.objects[0].tile.texture.source.width).toBe(64);

    const entry = { src: built.atlasUrl, type: 'atlas', image: built.imageUrl };
    expect((await createLoader({ base: site.url }).load(entry)).pages[0].width).toBe(35);
  },
  60_000,
);
