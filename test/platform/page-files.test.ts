// File loading that happens only in a browser.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { encode } from 'fast-png';
import { createLoader } from 'kinora/node';
import { expect, test } from 'vitest';
import { readVideoSize } from '../../assets/formats/video-size.js';
import { useBrowser } from '../support/browser.js';
import { CORPUS, hasCorpus, png } from '../support/files.js';
import { mutantsOf } from '../support/mutants.js';
import { answer, gate, inTurn, late, partial, serve, silence, typed } from '../support/server.js';

const site = useBrowser();
const OPEN = { 'access-control-allow-origin': '*' };
const RED = [255, 0, 0, 255];

/** The page has `loader`, for a second server, and `colorOf(texture)`, which draws it. */
async function openWith(routes, headers = OPEN, options = {}) {
  const [page, server] = [await site.open(), await serve(routes, headers)];
  await page.evaluate(
    async (given) => {
      await start();
      window.loader = K.createLoader(given);
      window.colorOf = (texture) => {
        const sprite = world.spawn(K.Transform({ x: 50, y: 50 }), K.Sprite({ texture }));
        game.render();
        world.despawn(sprite);
        return pixelAt(50, 50);
      };
    },
    { base: server.url, ...options },
  );
  return { page, server };
}

test('the hit mask of a large PNG is built while it loads', async () => {
  const data = new Uint8Array(1024 * 1024 * 2);
  for (const pixel of [3, 1024 * 1024 - 1]) data[2 * pixel + 1] = 1;
  const { page } = await openWith({ 'a.png': Buffer.from(encode({ width: 1024, height: 1024, channels: 2, data })) });
  const bytes = await page.evaluate(async () => {
    const { source } = await loader.load('a.png');
    return [...source.hitMask.entries()].filter(([, byte]) => byte !== 0);
  });
  expect(bytes).toEqual([
    [0, 1 << 3],
    [131_071, 1 << 7],
  ]);
});

test('SVG has the size that Node reads, is fetched once, and is sharpened by a density', async () => {
  const svg = (size) =>
    `<?xml version="1.0" encoding="UTF-16"?><svg xmlns="http://www.w3.org/2000/svg" ${size}><rect width="100%" height="100%" fill="red"/></svg>`;
  const routes = {
    'a.svg': svg('viewBox="0 0 40 20"'),
    'b.SVG': Buffer.from(`\uFEFF${svg('width="30px" height="10"')}`, 'utf16le'),
  };
  const list = ['a.svg', 'b.SVG', { src: 'a.svg', density: 2 }];
  const { page, server } = await openWith(routes);
  const found = await page.evaluate(
    async (own) => (await loader.loadAll(own)).map((one) => [one.width, one.source.height, colorOf(one)]),
    list,
  );
  expect([found, server.asked().sort()]).toEqual([
    [
      [40, 20, RED],
      [30, 10, RED],
      [40, 40, RED],
    ],
    ['a.svg', 'b.SVG'],
  ]);
  const inNode = await createLoader({ base: server.url }).loadAll(list);
  expect(inNode.map(({ width, source }) => [width, source.height])).toEqual(found.map((facts) => facts.slice(0, 2)));
});

test('a stall, a dropped connection and a damaged image give clear errors in a page too', async () => {
  const routes = {
    'stall.png': partial(99, 9),
    'drop.png': partial(99, 9, true),
    'cut.png': png(9, 9).subarray(0, 30),
    'shy.png': inTurn(partial(99, 9, true), png(1, 1)),
  };
  const { page } = await openWith(routes, OPEN, { retries: 1 });
  const message = await page.evaluate(() =>
    failureOf(() => loader.loadAll([{ src: 'stall.png', timeout: 0.3 }, 'drop.png', 'cut.png', 'shy.png'])),
  );
  expect(message.split('\n')).toEqual(
    [/stall.png.*timed out/, /drop.png.*connection was lost/, /cut.png.*damaged/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  );
});

test('from an origin without CORS, images and styles load by tags, and data is an error that says why', async () => {
  const routes = {
    'a.png': png(20, 20, 'red'),
    photo: png(8, 8),
    'a.css': typed('text/css', 'body { order: 7 }'),
    'a.json': '{}',
    'mute.png': inTurn('', silence),
  };
  const { page } = await openWith(routes, {}, { retries: 0 });
  const found = await page.evaluate(async () => {
    const [image, photo] = await loader.loadAll(['a.png', 'photo', 'a.css']);
    const failures = await failureOf(() => loader.loadAll(['a.json', 'gone.png', { src: 'mute.png', timeout: 0.5 }]));
    return [image.width, photo.width, getComputedStyle(document.body).order, ...failures.split('\n')];
  });
  expect(found).toEqual([
    20,
    8,
    '7',
    ...[/a.json.*allow this origin/, /gone.png.*could not be fetched/, /mute.png.*timed out/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  ]);
});

test('a page that is opened from disk shows its images, and says why it cannot read data', async () => {
  const page = await site.open();
  writeFileSync(join(site.folder, 'a.json'), '{}');
  await page.goto(pathToFileURL(join(site.folder, 'index.html')).href);
  const found = await page.evaluate(async () => {
    await start({ setup: redSquare });
    return [game.stats.quads, art.red.width, await failureOf(() => game.loader.load({ src: 'a.json', retries: 0 }))];
  });
  expect(found).toEqual([1, 20, expect.stringContaining('A page opened from disk cannot read')]);
});

test('cookies are sent to another origin only when credentials allow it', async () => {
  const headers = { 'access-control-allow-origin': site.url.slice(0, -1), 'access-control-allow-credentials': 'true' };
  const { page, server } = await openWith({ 'a.txt': '' }, headers);
  await site.browser.setCookie({ name: 'player', value: 'one', domain: '127.0.0.1' });
  await page.evaluate(() => loader.load('a.txt').then(() => loader.load({ src: 'a.txt', credentials: 'include' })));
  expect(server.requests.map((request) => request.headers.cookie)).toEqual([undefined, 'player=one']);
});

test('style sheets apply in their order, find their own images, and are removed when unloaded', async () => {
  const routes = {
    'css/a.css': late(80, 'body { order: 1; background: url( ../dot.png ) }'),
    'css/b.css': 'body { order: 2 }',
  };
  const { page, server } = await openWith(routes);
  const found = await page.evaluate(async () => {
    const [, text] = await loader.loadAll(['css/a.css', 'css/b.css']);
    const { order, backgroundImage } = getComputedStyle(document.body);
    loader.unload('css/b.css');
    return [text, order, backgroundImage, getComputedStyle(document.body).order];
  });
  expect(found).toEqual(['body { order: 2 }', '2', `url("${server.url}dot.png")`, '1']);
});

test('scripts and JSONP run in order, and only when they are asked for by name', async () => {
  const routes = { 'a.js': late(80, 'ran.push("a")'), 'b.js': 'ran.push("b")', 'c.js': 'take({ n: ran.length })' };
  const { page } = await openWith(routes);
  const found = await page.evaluate(async () => {
    window.ran = [];
    window.take = 'mine';
    const unasked = [await loader.load('b.js'), [...ran]];
    await loader.loadAll(['a.js', 'b.js'].map((src) => ({ src, type: 'script' })));
    const value = await loader.load({ src: 'c.js', type: 'jsonp', callback: 'take' });
    return [...unasked, ran, value, take, await failureOf(() => loader.load({ src: 'gone.js', type: 'script' }))];
  });
  expect(found).toEqual(['ran.push("b")', [], ['a', 'b'], { n: 2 }, 'mine', expect.stringMatching(/gone.js.*missing/)]);
});

test.each(['webm', 'mp4'])('a %s video is drawn, and has the same size in Node', async (container) => {
  const { page, server } = await openWith({});
  const bytes = await page.evaluate(async (type) => {
    const pen = Object.assign(document.createElement('canvas'), { width: 48, height: 32 }).getContext('2d');
    const recorder = new MediaRecorder(pen.canvas.captureStream(), { mimeType: `video/${type};codecs=vp9` });
    recorder.start();
    for (let frame = 0; frame < 20; frame++)
      await nextFrame(Object.assign(pen, { fillStyle: 'red' }).fillRect(0, 0, 48, 32));
    recorder.stop();
    return [...new Uint8Array(await (await once(recorder, 'dataavailable')).data.arrayBuffer())];
  }, container);
  const entry = { src: `a.${container}`, type: 'video' };
  server.routes[entry.src] = Buffer.from(bytes);
  const [width, height, [red, green]] = await page.evaluate(async (own) => {
    const { texture } = await loader.load(own);
    return [texture.width, texture.height, colorOf(texture)];
  }, entry);
  const { texture } = await createLoader({ base: server.url }).load(entry);
  expect([width, height, texture.width, texture.height, red > 200, green < 60]).toEqual([48, 32, 48, 32, true, true]);
  for (const mutant of mutantsOf(server.routes[entry.src].subarray(0, 700), 300)) {
    try {
      expect(readVideoSize(mutant).width).toBeGreaterThan(0);
    } catch (error) {
      expect(error.message).toContain('its header gives no size');
    }
  }
});

test.skipIf(!hasCorpus)(
  "the corpus's web fonts load by file, definition, style sheet and tag, and text is set in them",
  async () => {
    const read = (name) => readFileSync(join(CORPUS, 'webfont/SpringRoll-SpringRoll', name));
    const routes = {
      'SourceCodePro-Bold.otf.woff2': read('WOFF2/OTF/SourceCodePro-Bold.otf.woff2'),
      'a.woff': read('WOFF/TTF/SourceCodePro-Regular.ttf.woff'),
      'b.ttf': read('TTF/SourceCodePro-Regular.ttf'),
      'fonts.css': '@font-face { font-family: "From Sheet"; src: url(gone.woff2), url(b.ttf) }',
      'cut.woff': read('WOFF/TTF/SourceCodePro-Regular.ttf.woff').subarray(0, 900),
    };
    const { page } = await openWith(routes);
    const found = await page.evaluate(async () => {
      const list = [
        'SourceCodePro-Bold.otf.woff2',
        { src: 'a.woff', family: 'Code 2', style: 'italic' },
        { src: 'fonts.css', type: 'font' },
      ];
      const fonts = (await loader.loadAll(list)).map((font) => font.at(100));
      const widths = () =>
        fonts.map((font) =>
          Math.round(K.measureText(world, world.spawn(K.Transform(), K.Text({ text: 'iiii', font }))).width),
        );
      const loaded = widths();
      loader.unload();
      return { fonts, loaded, left: document.fonts.size, failure: await failureOf(() => loader.load('cut.woff')) };
    });
    // Each letter of this typeface is 0.6 em wide.
    expect(found).toEqual({
      fonts: ['normal 700 100px "Source Code Pro"', 'italic 400 100px "Code 2"', 'normal 400 100px "From Sheet"'],
      loaded: [240, 240, 240],
      left: 0,
      failure: expect.stringMatching(/cut.woff.*damaged/),
    });
  },
);

test.each(['canvas2d', 'webgl'])(
  'on %s, unloading frees the image and the copy that the renderer had',
  async (renderer) => {
    const page = await site.open();
    const found = await page.evaluate(async (chosen) => {
      await start({ renderer: chosen, assets: {} });
      const deleted = spyOn(WebGL2RenderingContext.prototype, 'deleteTexture');
      const sprite = world.spawn(K.Transform(), K.Sprite({ texture: await game.loader.load('red.png') }));
      game.render();
      const { source } = world.get(sprite, K.Sprite).texture;
      world.set(sprite, K.Sprite, { texture: await game.loader.load('green.png') });
      game.loader.unload('red.png');
      game.render();
      game.render();
      return [source.image.width, deleted.length, pixelAt(1, 1)];
    }, renderer);
    expect(found).toEqual([0, renderer === 'webgl' ? 1 : 0, [0, 255, 0, 255]]);
  },
);

test('a progress bar covers the game while a scene loads, follows the bytes, and is then removed', async () => {
  const [page, held] = [await site.open(), gate()];
  const server = await serve({ 'a.bin': held }, OPEN);
  const started = page.evaluate(
    (src) => start({ assets: { a: src }, width: 300 }).then(() => world.tick),
    `${server.url}a.bin`,
  );
  (await held.response).writeHead(200, { 'content-length': 10000 }).write(Buffer.alloc(5000));
  const bar = await page.waitForSelector('[role=progressbar][aria-valuenow="50"]');
  expect(await bar.boundingBox()).toEqual({ x: 75, y: 46, width: 150, height: 8 });
  await held.open(Buffer.alloc(5000));
  expect([await started, await page.$('[role=progressbar]')]).toEqual([0, null]);
});

test("a game's own loading screen is used for each scene that it waits for, and closed after a failure", async () => {
  const page = await site.open();
  const server = await serve({ 'bad.png': answer(403) }, OPEN);
  const received = await page.evaluate(async (bad) => {
    const notes = [];
    const loadingScreen = (element, scene) => {
      notes.push(`open ${Object.keys(scene.assets)} ${element.isConnected}`);
      return {
        update: ({ share }) => share === 1 && notes.push('full'),
        close: () => notes.push(`close ${element.isConnected}`),
      };
    };
    await start({ assets: { red: 'red.png' }, loadingScreen });
    await game.preload(K.defineScene({ assets: { green: 'green.png' } }));
    for (const assets of [{ green: 'green.png' }, { bad }]) {
      world.scenes.switch(K.defineScene({ assets }));
      game.step();
      await game.ready().catch(({ failures }) => notes.push(`failed ${failures[0].id}`));
    }
    return notes;
  }, `${server.url}bad.png`);
  expect(received).toEqual([
    'open red true',
    'full',
    'close false',
    'open bad true',
    'full',
    'close false',
    'failed bad',
  ]);
});
