import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { expect, test } from 'vitest';
import { MAX_IDLE_RASTERS, MAX_TEXELS } from '../../renderers/flattening/raster-cache.js';
import { useBrowser } from '../support/browser.js';
import { CORPUS, hasCorpus } from '../support/files.js';

const site = useBrowser();

/** `living()` collects garbage, and returns the number and the total area of the remaining canvases. */
async function openCounting() {
  const page = await site.open();
  const session = await page.createCDPSession();
  await page.evaluate(() => {
    const create = document.createElement.bind(document);
    window.canvases = [];
    document.createElement = (name) => {
      const element = create(name);
      if (name === 'canvas') canvases.push(new WeakRef(element));
      return element;
    };
  });
  const living = async () => {
    await session.send('HeapProfiler.collectGarbage');
    const areas = await page.evaluate(() =>
      canvases.flatMap((canvas) => canvas.deref() ?? []).map(({ width, height }) => width * height),
    );
    return { count: areas.length, texels: areas.reduce((sum, area) => sum + area, 0) };
  };
  return { page, living };
}

test.each([
  // A combining mark keeps the score out of the glyph atlas.
  ['a score', '16px serif', 10000, 'e\u0301'],
  ['a huge label', '400px serif', 150, ''],
])('%s that changes in every frame stays within the cache limits', async (_, font, frames, unit) => {
  const { page, living } = await openCounting();
  await page.evaluate(
    async (given, count, suffix) => {
      await start({ width: 8, height: 8, canvasPath: 'compositor' });
      const label = world.spawn(K.Transform(), K.Text({ font: given, baseline: 'middle', align: 'center' }));
      for (let score = 0; score < count; score++) {
        world.set(label, K.Text, { text: score + suffix });
        game.render();
      }
    },
    font,
    frames,
    unit,
  );
  const { count, texels } = await living();
  expect(await page.evaluate(() => canvases.length)).toBeGreaterThan(frames);
  expect(count).toBeLessThan(MAX_IDLE_RASTERS + 8);
  expect(texels).toBeLessThan(MAX_TEXELS + 1000);
});

test.each(['canvas2d', 'webgl'])(
  'on %s, more shapes than the cache holds are all drawn, within its budget',
  async (renderer) => {
    const { page, living } = await openCounting();
    const found = await page.evaluate(async (choice) => {
      await start({ renderer: choice });
      for (let x = 0; x < 40; x++)
        world.spawn(
          K.Transform({ x }),
          K.Shape({
            path: K.path()
              .rect(0, 0, 900, 900)
              .fill(x * 0x0500),
          }),
        );
      game.render();
      game.render();
      return [[0, 13, 27, 39].map((x) => pixelAt(x, 5)[1]), warnings];
    }, renderer);
    expect(found).toEqual([[0, 65, 135, 195], [expect.stringContaining('too many or too large to cache')]]);
    expect((await living()).texels).toBeLessThan(MAX_TEXELS + 100_000);
  },
);

test('idle rasters do not keep the paths and groups that they were drawn from', async () => {
  const { page, living } = await openCounting();
  await page.evaluate(async () => {
    await start();
    window.paths = [];
    for (let count = 0; count < 20; count++) {
      const path = K.path().circle(0, 0, 9).fill('red');
      paths.push(new WeakRef(path));
      const entity = world.spawn(K.Transform(), K.Shape({ path }), ...(count % 2 ? [K.Shadow({ blur: 2 })] : []));
      game.render();
      world.despawn(entity);
      game.step();
    }
    for (let frame = 0; frame < 600; frame++) game.render();
  });
  expect((await living()).count).toBeGreaterThan(20);
  expect(await page.evaluate(() => paths.filter((path) => path.deref()).length)).toBeLessThan(4);
});

test('a thousand rotating entities with one path share one plain raster and one supersampled raster', async () => {
  const page = await site.open();
  const fills = await page.evaluate(async () => {
    await start();
    const [filled, shape] = [
      spyOn(CanvasRenderingContext2D.prototype, 'fill'),
      K.Shape({ path: K.path().star(0, 0, 9).fill('red') }),
    ];
    for (let count = 0; count < 1000; count++) world.spawn(K.Transform({ x: count % 100 }), shape);
    for (let frame = 0; frame < 20; frame++) {
      world.columns(K.Transform).rotation.fill(frame / 3);
      game.render();
    }
    return filled.length;
  });
  expect(fills).toBe(2);
});

test('a filter runs again when its content changes, and not when its entity moves, rotates or fades', async () => {
  const page = await site.open();
  const runs = await page.evaluate(async () => {
    await start({ setup: redSquare });
    const filter = { apply() {} };
    const calls = spyOn(filter, 'apply');
    world.add(1, K.Filters({ list: [filter] }));
    const child = world.spawn(K.Transform(), K.Text({ text: 'a' }));
    world.setParent(child, 1);
    const changes = [
      [1, K.Transform, {}],
      [1, K.Transform, { x: 3.3, rotation: 1, alpha: 0.5 }],
      [child, K.Text, { text: 'b' }],
      [child, K.Transform, { y: 1 }],
    ];
    return changes.map((change) => {
      world.set(...change);
      game.render();
      return calls.length;
    });
  });
  expect(runs).toEqual([1, 1, 2, 3]);
});

test('no numbers in a transform or an effect make a frame throw, hang or allocate without bound', async () => {
  const page = await site.open();
  const largest = await page.evaluate(async () => {
    await start();
    const wild = [0, 1, 1, 1, -1, 0.01, 7, 300, 1e5, -1e9, 1e-30, 3e38, Number.NaN, Infinity];
    const one = world.spawn(
      K.Transform(),
      K.Shape({
        path: K.path()
          .star(0, 0, 50)
          .fill('red')
          .stroke('blue', { dash: [2, 2] }),
      }),
      K.Blur(),
      K.Shadow(),
    );
    const other = world.spawn(
      K.Transform(),
      K.Text({ text: 'wild' }),
      K.NineSlice({ texture: art.red, left: 3 }),
      K.TilingSprite({ texture: art.red }),
    );
    const columns = [K.Transform, K.Blur, K.Shadow, K.NineSlice, K.TilingSprite]
      .flatMap((component) => Object.values(world.columns(component)))
      .filter((column) => column instanceof Float32Array);
    const pick = (list) => list[Math.floor(world.random(0, list.length))];
    const opened = spyOn(HTMLCanvasElement.prototype, 'getContext');
    let most = 0;
    for (let round = 0; round < 600; round++) {
      const before = columns.map((column) => column.slice(0, 3));
      for (let change = 0; change < 4; change++) pick(columns)[pick([one, other])] = pick(wild);
      world.setParent(other, round % 2 ? one : 0);
      game.render();
      K.entityAt(world, 1, 1);
      for (const [index, column] of columns.entries()) column.set(before[index]);
      for (const { on: canvas } of opened.splice(0)) most = Math.max(most, canvas.width * canvas.height);
    }
    return most;
  });
  expect(largest).toBeGreaterThan(10000);
  expect(largest).toBeLessThanOrEqual(2.5 * 2 ** 20);
});

test('the stage, or an entity with its shadow, is captured at any scale', async () => {
  const page = await site.open();
  const [stage, part, url] = await page.evaluate(async () => {
    await start({ setup: redSquare, renderer: 'webgl', background: 'blue' });
    const whole = game.capture({ scale: 2 });
    world.add(
      1,
      K.Shadow({ offsetX: 10, offsetY: 0, blur: 0, color: 'lime' }),
      K.Transform({ x: 900, rotation: 1, visible: false }),
    );
    world.setParent(
      world.spawn(K.Transform({ y: 20 }), K.Shape({ path: K.path().rect(-10, 0, 5, 5).fill('white') })),
      1,
    );
    const alone = game.capture({ entity: 1 });
    const look = (canvas, ...points) => [
      canvas.width,
      canvas.height,
      ...points.map(([x, y]) => pixelAt(x, y, canvas).join()),
    ];
    return [look(whole, [80, 80], [79, 79]), look(alone, [0, 0], [25, 5], [2, 32], [25, 32]), alone.toDataURL()];
  });
  expect(stage).toEqual([200, 200, '255,0,0,255', '0,0,255,255']);
  expect(part).toEqual([30, 35, '255,0,0,255', '0,255,0,255', '255,255,255,255', '0,0,0,0']);
  expect(await loadImage(url)).toMatchObject({ width: 30, height: 35 });
  expect(await page.evaluate(() => failureOf(() => game.capture({ scale: 1e4 })))).toContain(
    'each side must be from 1 to 16384',
  );
});

test.each(['canvas2d', 'webgl'])('on %s, a video is shown as it plays', async (renderer) => {
  const page = await site.open();
  const early = await page.evaluate(async (choice) => {
    const pen = Object.assign(document.createElement('canvas'), { width: 32, height: 32 }).getContext('2d');
    const video = Object.assign(document.createElement('video'), {
      muted: true,
      srcObject: pen.canvas.captureStream(),
    });
    const refusal = await failureOf(() => K.textureFrom(video));
    pen.fillRect(0, 0, 32, 32);
    await video.play();
    await start({
      renderer: choice,
      autoStart: true,
      setup: (world) => world.spawn(K.Transform(), K.Sprite({ texture: K.textureFrom(video) })),
    });
    for (const [channel, fillStyle] of ['red', 'lime'].entries()) {
      await until(() => Object.assign(pen, { fillStyle }).fillRect(0, 0, 32, 32) ?? pixelAt(5, 5)[channel] > 200);
    }
    return [refusal, game.stats.renderer];
  }, renderer);
  expect(early).toEqual([expect.stringContaining('has no size yet'), renderer]);
});

test('a custom renderer gets paths, text and groups if it has the methods, and otherwise gets quads', async () => {
  const page = await site.open();
  const found = await page.evaluate(async () => {
    const setup = (world) => {
      const group = world.spawn(K.Transform({ x: 30 }), K.Blur({ x: 1, y: 1 }));
      world.setParent(
        world.spawn(
          K.Transform({ x: 5 }),
          K.Shape({ path: K.path().circle(0, 0, 9).fill('red') }),
          K.Text({ text: 'hi' }),
        ),
        group,
      );
    };
    const seen = [];
    const visitWith = (frame, names) => {
      const calls = [];
      frame.visit(
        Object.fromEntries(
          names.map((name) => [name, (_, place) => calls.push(place ? `${name} at ${place.x}` : name)]),
        ),
      );
      seen.push(calls.join());
    };
    const sets = [
      ['quad'],
      ['quad', 'path', 'beginGroup', 'endGroup'],
      ['quad', 'path', 'text', 'beginGroup', 'endGroup'],
    ];
    await start({ setup, renderer: { name: 'own', draw: (frame) => sets.map((names) => visitWith(frame, names)) } });
    return seen;
  });
  expect(found).toEqual([
    'quad',
    'beginGroup at 30,path at 35,quad,endGroup',
    'beginGroup at 30,path at 35,text at 35,endGroup',
  ]);
});

test.skipIf(!hasCorpus).each(['added once loaded', 'named in a style sheet'])(
  'text is laid out and drawn again when a font arrives that was %s',
  async (way) => {
    const font = readFileSync(join(CORPUS, 'webfont/SpringRoll-SpringRoll/TTF/SourceCodePro-Regular.ttf')).toString(
      'base64',
    );
    const page = await site.open();
    await page.evaluate(
      async (source, bySheet) => {
        const follow = (world) => world.set(1, K.Transform, { z: K.measureText(world, 1).width });
        const face = new FontFace('Late', source);
        if (bySheet)
          document.head.append(
            Object.assign(document.createElement('style'), {
              textContent: `@font-face { font-family: Late; src: ${source} }`,
            }),
          );
        else await face.load();
        const setup = (world) =>
          world.spawn(K.Transform(), K.Text({ text: 'iiiii', font: '20px Late, serif' })) && follow(world);
        await start({ setup, systems: [follow], autoStart: true });
        window.before = world.get(1, K.Transform).z;
        if (!bySheet) document.fonts.add(face);
        // Each letter of that font is 0.6 of its size wide.
        await until(() => Math.round(world.get(1, K.Transform).z) === 60);
      },
      `url(data:font/ttf;base64,${font})`,
      way.includes('sheet'),
    );
    const pen = createCanvas(100, 30).getContext('2d');
    pen.drawImage(await loadImage(Buffer.from(await page.screenshot())), 0, 0);
    expect(pen.getImageData(50, 0, 10, 30).data.some((level, at) => at % 4 === 0 && level > 100)).toBe(true);
    if (!way.includes('sheet')) expect(await page.evaluate(() => before)).toBeLessThan(40);
  },
);

test('a font that is not CSS is a warning, and the text is still shown', async () => {
  const page = await site.open();
  const found = await page.evaluate(async () => {
    await start();
    world.spawn(K.Transform(), K.Text({ text: '█', font: 'Arial' }));
    game.render();
    return [warnings, pixelAt(4, 9)];
  });
  expect(found).toEqual([[expect.stringContaining('the font "Arial" is not valid CSS')], [255, 255, 255, 255]]);
});
