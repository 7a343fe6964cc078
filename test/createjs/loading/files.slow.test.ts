// Real files, from a real server and from disk, in Chromium.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { CORPUS, folderWith, hasCorpus } from '../../support/files.js';
import { answer, late, partial, silence, typed } from '../../support/server.js';
import { libraries } from '../support/libraries.js';
import { files, useLoaders } from './support.js';

const { agree, original, ours } = useLoaders();
const readCorpus = (...path) => readFileSync(join(CORPUS, ...path));
const corpusTest = test.skipIf(!hasCorpus);
const needsCorpus = hasCorpus ? '' : ' (left out: there is no ../shared/corpus)';

/** Gives each item to a queue of its own, and notes all that follows. */
async function loadEach(createjs, kit, preferXHR, items, progress = true) {
  for (const item of items) {
    const queue = kit.watch(new createjs.LoadQueue(preferXHR), { progress });
    const completed = kit.until(queue);
    queue.loadFile(item);
    await completed;
    // The original announces a linked style sheet before it applies.
    kit.note(kit.show(queue.getItems()), preferXHR && getComputedStyle(document.body).color);
  }
}

const jsonp = (src, type) => ({ src, type, callback: 'give' });

test.each([true, false])('each type of file gives the same events and result, with preferXHR %s', async (preferXHR) => {
  const plain = ['a.png?v=1', 'a.txt', 'a.json', 'a.xml', 'a.css', 'a.js', 'empty', ...(preferXHR ? ['a.svg'] : [])];
  const items = [...plain, { src: 'a.txt', type: 'binary' }, jsonp('a.jsonp', 'jsonp'), { src: 'a.txt', type: 'odd' }];
  await agree(loadEach, { args: [preferXHR, items] });
  await agree(loadEach, { args: [preferXHR, ['a.mp3', { src: 'a.webm', type: 'video' }], preferXHR] });
});

test.each([true, false])('manifests and sprite sheets bring their files, with preferXHR %s', async (preferXHR) => {
  const manifests = ['list.json', 'a.json', 'nested', 'gaps'].map((src) => ({ src, type: 'manifest' }));
  const sheets = ['sheet.json', 'no.json'].map((src) => ({ src, type: 'spritesheet' }));
  await agree(loadEach, {
    args: [preferXHR, [...manifests, jsonp('list.jsonp', 'manifest'), ...sheets, jsonp('sheet.jsonp', 'spritesheet')]],
    files: {
      nested: JSON.stringify({
        manifest: [{ src: 'list.json', type: 'manifest' }, 'a.js', { src: 'sheet.json', type: 'spritesheet' }],
      }),
      gaps: JSON.stringify({ manifest: ['no.png', 'a.txt'] }),
    },
  });
});

test.each([true, false])(
  'files that are missing or damaged fail as in the original, with preferXHR %s',
  async (preferXHR) => {
    const missing = ['no.png', 'no.js', 'no.mp3', 'no.svg', 'no.css', 'refused', 'cut'];
    const damaged = ['image', 'xml', 'sound'].map((type) => ({ src: 'broken', type }));
    const slow = [
      { ...jsonp('slow', 'jsonp'), loadTimeout: 20 },
      ...(preferXHR ? [] : [{ src: 'slow', type: 'image', loadTimeout: 20 }]),
    ];
    await agree(loadEach, {
      args: [preferXHR, [...missing, ...damaged, ...slow], false],
      files: { slow: silence, cut: partial(100, 10, true) },
    });
  },
);

test('a loader works on its own', async () => {
  const program = async (createjs, kit) => {
    const load = async (name, item, preferXHR) => {
      const loader = kit.watch(new createjs[name](item, preferXHR), { progress: !/Sound|Sheet/.test(name) });
      const ended = kit.until(loader, 'complete', 'error');
      loader.load();
      await ended;
      kit.note(
        loader.type,
        loader.loaded,
        kit.show([loader.getResult(), loader.getResult(true), loader.getTag(), loader.getLoadedItems()]),
      );
      loader.destroy();
      kit.note(loader.getItem(), loader.getResult(), loader.canceled);
    };
    for (const src of ['a.txt', 'no', 'refused', `${kit.foreign}a.txt`]) await load('TextLoader', src);
    for (const src of ['a.json', 'broken', 'empty', 'zero']) await load('JSONLoader', src);
    await load('SpriteSheetLoader', 'sheet.json');
    await load('JSONPLoader', { src: 'a.jsonp', callback: 'give' });
    await load('JSONPLoader', { src: 'no', callback: 'give', loadTimeout: 20 });
    for (const callback of [undefined, 'kit'])
      kit.attempt(() => new createjs.JSONPLoader({ src: 'a.jsonp', callback }).load());
    await load('SoundLoader', new Audio('a.mp3'), true);

    await load('ImageLoader', { src: 'slow', loadTimeout: 20 }, false);
    for (const preferXHR of [true, false]) {
      for (const crossOrigin of [null, true, '', 'use-credentials'])
        await load('ImageLoader', { src: 'a.png', crossOrigin }, preferXHR);
      for (const crossOrigin of [null, true])
        await load('ImageLoader', { src: `${kit.foreign}a.png`, crossOrigin }, preferXHR);
      await load('ImageLoader', { src: 'b.png', tag: Object.assign(new Image(), { id: 'own' }) }, preferXHR);
      await load('ImageLoader', 'broken', preferXHR);
      await load('JavaScriptLoader', 'a.js', preferXHR);
      await load('CSSLoader', 'a.css', preferXHR);
    }
    for (const src of ['a.txt', 'no']) {
      const request = kit.watch(new createjs.XHRRequest({ src }));
      request.load();
      await kit.until(request, 'complete', 'error');
      kit.note(request.getResult(), request.getResponseHeader('content-length'));
    }
  };
  await agree(program, { files: { slow: silence, zero: '0' }, foreign: files });
});

test('the same requests are sent', async () => {
  const program = async (createjs, kit) => {
    const values = { a: 'b c', d: 'é&' };
    const queue = new createjs.LoadQueue(true, 'in/');
    queue.loadManifest([
      ...[undefined, 'GET', 'POST', 'PUT'].map((method) => ({ src: 'a.txt?x=1', method, values })),
      new createjs.LoadItem().set({ src: 'a.txt', values }),
      { src: 'a.txt', method: 'POST' },
      {
        src: 'a.txt',
        method: 'POST',
        values,
        headers: { 'Content-Type': 'a/b', 'X-Requested-With': 'me', 'X-Own': '1' },
      },
      { src: '/latin', id: 'as UTF-8' },
      { src: '/latin', id: 'as it is', mimeType: 'text/plain; charset=windows-1252' },
      { src: '/moved', withCredentials: true },
    ]);
    await kit.until(queue);
    kit.note(queue.getItems());
  };
  const latin = typed('text/plain; charset=windows-1252', Buffer.from('é', 'latin1'));
  const options = { files: { latin, moved: answer(302, '', { location: 'b.txt' }) } };
  const seen = ({ notes, site }) => [
    notes,
    site.requests.map(({ headers, ...rest }) => [
      rest,
      ...['content-type', 'x-requested-with', 'x-own'].map((name) => headers[name]),
    ]),
  ];
  expect(seen(await ours(program, options))).toEqual(seen(await original(program, options)));
});

test.each([true, false])('scripts run in order however late they come, with preferXHR %s', async (preferXHR) => {
  const program = async (createjs, kit, preferXHR) => {
    const queue = new createjs.LoadQueue(preferXHR);
    for (const type of ['filestart', 'fileload']) queue.on(type, ({ item }) => kit.note(type, item.id));
    queue.setMaxConnections(4);
    queue.loadManifest(['a.js', 'b.js', { src: 'a.txt', maintainOrder: true }, 'c.js']);
    await kit.until(queue);
  };
  const notes = await agree(program, { args: [preferXHR], files: { 'a.js': late(40, files['a.js']) } });
  expect(notes.filter((note) => typeof note === 'string')).toEqual(['a runs', 'b runs', 'c runs']);
});

test('no more connections are open than it is allowed', async () => {
  const program = async (createjs, kit) => {
    const queue = new createjs.LoadQueue();
    queue.setMaxConnections(3);
    queue.loadManifest([...'abcdefg'].map((name) => `late?${name}`));
    await kit.until(queue);
  };
  const { site } = await ours(program, { files: { late: late(60, '') } });
  expect([site.mostAtOnce, site.asked().filter((path) => path === 'late').length]).toEqual([3, 7]);
});

test('pausing, cancelling and closing stop the same events', async () => {
  await agree(async (createjs, kit) => {
    const queue = kit.watch(new createjs.LoadQueue());
    queue.on('fileload', () => queue.setPaused(true), null, true);
    queue.loadManifest(['a.txt', 'b.txt']);
    await kit.until(queue, 'fileload');
    kit.note('paused');
    queue.setPaused(false);
    await kit.until(queue);
    for (const preferXHR of [true, false]) {
      for (const stop of ['cancel', 'destroy']) {
        const loader = kit.watch(new createjs.ImageLoader('a.png', preferXHR));
        loader.load();
        loader[stop]();
      }
      for (const stop of ['close', 'removeAll']) {
        const stopped = kit.watch(new createjs.LoadQueue(preferXHR));
        stopped.loadManifest(['b.png', 'c.txt']);
        stopped[stop]();
      }
    }
    await kit.wait(60);
  });
});

test("a page's own loader, and a plugin, see the files of a manifest", async () => {
  await agree(async (createjs, kit) => {
    function Shouter(item) {
      this.AbstractLoader_constructor(item, true, 'shout');
      this.resultFormatter = (loader) => (succeed, fail) =>
        setTimeout(() =>
          item.fails ? fail(new createjs.ErrorEvent('NO')) : succeed(loader.getResult(true).toUpperCase()),
        );
    }
    createjs.extend(Shouter, createjs.AbstractLoader);
    createjs.promote(Shouter, 'AbstractLoader').canLoadItem = ({ type }) => type === 'shout';
    const queue = kit.watch(new createjs.LoadQueue());
    queue.registerLoader(Shouter);
    queue.installPlugin({
      getPreloadHandlers: () => ({ types: ['image'], callback: (item) => new Shouter(item.set({ src: 'b.txt' })) }),
    });
    queue.loadManifest([
      { src: 'a.txt', type: 'shout' },
      { src: 'c.txt', type: 'shout', fails: true },
      { src: 'list.json', type: 'manifest' },
    ]);
    await kit.until(queue);
  });
});

test('a page that is opened from disk loads images, scripts, styles and sounds by tags', async () => {
  const onDisk = Object.fromEntries(['a.png', 'a.js', 'a.mp3', 'a.txt'].map((name) => [name, files[name]]));
  const program = async () => {
    window.kit = { note: (text) => notes.push(text) };
    const notes = [];
    const queue = new createjs.LoadQueue(false, '', true);
    queue.on('fileload', ({ item, result }) => notes.push([item.id, result.tagName, result.width]));
    queue.on('error', ({ data }) => notes.push(`no ${data.id}`));
    queue.loadManifest(['a.png?1', 'a.js', 'a.css', 'a.mp3', 'a.txt', 'no.png']);
    await new Promise((resolve) => queue.on('complete', resolve));
    return { notes, top: getComputedStyle(document.body).top };
  };
  const results = [];
  const act = async (page) => {
    for (const script of [libraries().original, libraries().ours]) {
      const folder = folderWith({
        ...onDisk,
        'a.css': 'body { top: 3px }',
        'lib.js': script,
        'index.html': '<body><script src="lib.js"></script>',
      });
      await page.goto(pathToFileURL(join(folder, 'index.html')).href);
      results.push(await page.evaluate(program));
    }
    await page.goto('about:blank');
    await page.evaluate('window.kit = { pictures: [] }');
  };
  await ours(() => {}, { act });
  const [expected, actual] = results;
  expect(expected.notes).toContainEqual(['a.png?1', 'IMG', 8]);
  // The browser keeps text from such a page. The original takes that for an empty file.
  expect(actual).toEqual({
    notes: expected.notes.map((note) => (note[0] === 'a.txt' ? 'no a.txt' : note)),
    top: '3px',
  });
});

test('the blob URL of an image that XHR loaded lasts as long as in the original', async () => {
  await agree(async (createjs, kit) => {
    const queue = new createjs.LoadQueue();
    queue.loadFile('a.png');
    await kit.until(queue);
    const { src } = queue.getResult('a.png');
    kit.note(
      await fetch(src).then(
        () => 'fetched',
        () => 'gone',
      ),
      await kit.image(src).then(
        ({ width }) => width,
        () => 'gone',
      ),
    );
  });
});

test('an SVG that is loaded by a tag is an object element with its URL', async () => {
  const { notes } = await ours(loadEach, { args: [false, ['a.svg']] });
  expect(notes.at(-1)[0][0].result).toBe('<OBJECT data="a.svg" type="image/svg+xml"> in nowhere ');
});

test('broken JSON is counted once, so the queue completes after its last file', async () => {
  const { notes } = await ours(async (createjs, kit) => {
    const queue = new createjs.LoadQueue();
    queue.on('error', ({ data, cause }) => kit.note(data.id, cause.title));
    queue.on('complete', () => kit.note(queue.progress, queue.getResult('a.txt')));
    queue.loadManifest([
      ...['json', 'manifest', 'spritesheet'].map((type) => ({ id: type, src: 'broken', type })),
      'a.txt',
    ]);
    await kit.until(queue);
  });
  expect(notes).toEqual([...['json', 'manifest', 'spritesheet'].map((id) => [id, 'JSON_FORMAT']), [1, 'héllo']]);
});

test('a sheet finds its images under the base path, or else from the page', async () => {
  const sheetOf = (image) => JSON.stringify({ images: [image], frames: { width: 2, height: 2 } });
  const program = async (createjs, kit) => {
    const queue = new createjs.LoadQueue(true, 'in/');
    queue.loadManifest(['near', 'far'].map((src) => ({ src, type: 'spritesheet' })));
    await kit.until(queue);
    const far = queue.getResult('far');
    if (!far.complete) await kit.until(far);
    kit.note(queue.getResult('near').getNumFrames(), far.getNumFrames());
  };
  const { notes } = await ours(program, { files: { 'in/near': sheetOf('a.png'), 'in/far': sheetOf('b.png') } });
  expect(notes).toEqual([[1, 8]]);
});

corpusTest(`the corpus's manifest and sprite sheet load alike${needsCorpus}`, async () => {
  const routes = {};
  for (const kind of ['atlas', 'manifest'])
    for (const folder of ['static', 'art'])
      for (const name of readdirSync(join(CORPUS, kind, 'CreateJS-PreloadJS/_assets', folder)))
        routes[`_assets/${folder}/${name}`] = readCorpus(kind, 'CreateJS-PreloadJS/_assets', folder, name);
  const program = async (createjs, kit) => {
    for (const preferXHR of [true, false]) {
      const queue = kit.watch(new createjs.LoadQueue(preferXHR), { progress: false });
      queue.loadManifest('_assets/static/manifest.json');
      queue.loadFile({ id: 'grant', src: '_assets/static/grant.json', type: 'spritesheet' });
      await kit.until(queue);
      kit.note(queue.getResult('grant').getNumFrames());
      kit.shoot(queue.getResult('image3'));
    }
  };
  expect((await agree(program, { files: routes })).at(-1)).toBeGreaterThanOrEqual(64);
});

corpusTest(`fonts are named alike, and can be drawn with once they have loaded${needsCorpus}`, async () => {
  const font = readCorpus('webfont/SpringRoll-SpringRoll/TTF/SourceCodePro-Regular.ttf');
  const names = [
    'Ab-BoldItalic.ttf',
    'in/My_Font-Light.ttf',
    'Open Sans.extra-bold.otf',
    'Cd_700_Oblique.woff',

    'Highlight-Bold.ttf',
    'gh-regular-webfont.woff2',
    'b.ttf',
  ];
  const rule = (family, rest = '') => `@font-face {\n  font-family: '${family}';\n${rest}  src: url(b.ttf);\n}\n`;
  const items = [
    ...names.slice(0, -1).map((src) => ({ src, type: 'font' })),
    { src: ['in/Two.woff2', 'Two.ttf'], type: 'font' },
    { src: [{ src: 'url(b.ttf)', family: 'Own Name', weight: 'bold' }], type: 'font' },

    { src: 'Gone.ttf', type: 'font', loadTimeout: 40 },
    { src: 'no.css', type: 'fontcss' },
  ];
  const program = async (createjs, kit, items) => {
    const context = kit.canvas().getContext('2d');
    for (const item of items) {
      const loader = new createjs.FontLoader(item, true);
      for (const type of ['loadstart', 'progress', 'error', 'complete'])
        loader.on(type, ({ title, progress }) => kit.note(type, title, progress));
      loader.on('fileload', ({ item: { family, style, weight, type } }) => {
        context.font = `${style} ${parseInt(weight, 10) || weight.replace('medium', '')} 100px "${family}"`;
        kit.note(family, style, weight, type, Math.round(context.measureText('iii').width));
      });
      loader.load();
      await kit.until(loader, 'complete', 'error');
      kit.note(loader.getResult(), document.head.lastChild.textContent.trim());
    }
  };
  const routes = Object.fromEntries([...names, 'Two.ttf'].map((name) => [name, font]));
  const notes = await agree(program, { args: [items], files: routes });
  expect(notes).toContainEqual(['MyFont', 'normal', 300, 'font-family', 180]);

  // The original misreads the names in a style sheet, and so does not wait for these. It never sees a "medium" font arrive.
  const sheets = ['fonts.css', rule('Written', 'font-weight: 100 900;')].map((src) => ({ src, type: 'fontcss' }));
  const css = `/* ${rule('Not This')} */ ${rule('From Sheet', 'font-weight: 700;')}`;
  const fromSheets = await ours(program, {
    args: [[...sheets, { src: 'Ef-Medium.ttf', type: 'font' }]],
    files: { 'Ef-Medium.ttf': font, 'b.ttf': late(30, font), 'fonts.css': css },
  });
  expect(fromSheets.notes.filter((note) => note[3] === 'font-family')).toEqual([
    ['From Sheet', 'normal', '700', 'font-family', 180],
    ['Written', 'normal', '100 900', 'font-family', 180],
    ['Ef', 'normal', 'medium', 'font-family', 180],
  ]);
});
