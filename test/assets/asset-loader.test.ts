import { once } from 'node:events';
import { createServer } from 'node:http';
import { createCanvas } from '@napi-rs/canvas';
import { defineScene } from 'kinora';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith, png, wav } from '../support/files.js';
import { start } from '../support/headless.js';

const load = (assets, assetBase) => start({ scene: defineScene({ assets }), assetBase });

test('images of each common kind, and sounds, load from disk with their sizes', async () => {
  const canvas = createCanvas(6, 4);
  const folder = folderWith({
    'my art/é.PNG': png(6, 4),
    'b.jpg': canvas.toBuffer('image/jpeg'),
    'c.webp': canvas.toBuffer('image/webp'),
    'd.svg': Buffer.from('\ufeff<?xml version="1.0"?>\r\n<svg width="6" height="4"/>', 'utf16le'),
    'e.WAV': wav(0.25),
  });
  const { a, b, c, d, dense, sound } = await load(
    { a: 'my art/é.PNG', b: 'b.jpg?v=2', c: 'c.webp', d: 'd.svg', dense: { src: 'b.jpg', density: 2 }, sound: 'e.WAV' },
    folder,
  );
  expect([a, b, c, d, dense].map(({ width, height }) => `${width}x${height}`)).toEqual([
    '6x4',
    '6x4',
    '6x4',
    '6x4',
    '3x2',
  ]);
  expect(sound.duration).toBe(0.25);
});

test('one error names every file that failed, and why', async () => {
  const folder = folderWith({ 'page.png': '<html>', 'empty.wav': '', 'good.png': png(1, 1) });
  const error = await load({ a: 'gone.png', b: 'page.png', c: 'empty.wav', d: 'good.png' }, folder).catch(
    (thrown) => thrown,
  );
  expect(error.message.split('\n')).toEqual([
    expect.stringMatching(/"a" \("gone.png"\).*no such file/),
    expect.stringMatching(/"b" \("page.png"\).*an HTML page came/),
    expect.stringMatching(/"c" \("empty.wav"\).*not a WAV/),
  ]);
});

test('a file is fetched once, and after a failure only the failed one is fetched again', async () => {
  const asked = [];
  const server = createServer(({ url }, response) => {
    const refused = url.endsWith('late.png') && !asked.includes(url);
    asked.push(url);
    response.writeHead(refused ? 404 : 200).end(png(1, 1));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const { game, world } = await load({ one: 'a.png', again: 'a.png' }, `http://127.0.0.1:${server.address().port}/art`);
  const next = defineScene({ assets: { third: 'a.png', good: 'b.png', late: 'late.png' } });
  const enter = () => {
    world.scenes.switch(next);
    game.step();
    return game.ready();
  };
  await expect(enter()).rejects.toThrow('late.png: the server answered 404');
  await enter();
  expect(asked.sort()).toEqual(['/art/a.png', '/art/b.png', '/art/late.png', '/art/late.png']);
});
