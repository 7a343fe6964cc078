import { createCanvas, loadImage } from '@napi-rs/canvas';
import { createHeadlessGame } from 'kinora/node';
import { launchBrowser, openGame } from 'kinora/testing';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { fromRoot } from './files.js';

/** Gives a test file one browser. Returns a function that opens a game of the built gallery for one test. */
export function useGallery(name) {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());
  return async (options = {}) => {
    const game = await openGame(fromRoot('dist/site', name), {
      browser,
      seed: 1,
      viewport: { width: 800, height: 600 },
      ...options,
    });
    onTestFinished(() => game.close());
    await game.evaluate((own) => {
      window.played = [];
      own.on('input', (stamped) => played.push(stamped));
    });
    return game;
  };
}

/** The share of a screenshot's pixels that are within a few levels of a colour. */
export async function shareOf(screenshot, color) {
  const image = await loadImage(Buffer.from(screenshot));
  const pen = createCanvas(image.width, image.height).getContext('2d');
  pen.drawImage(image, 0, 0);
  const { data } = pen.getImageData(0, 0, image.width, image.height);
  let count = 0;
  for (let at = 0; at < data.length; at += 4) {
    if ([16, 8, 0].every((shift, channel) => Math.abs(data[at + channel] - ((color >> shift) & 255)) < 8)) count++;
  }
  return (4 * count) / data.length;
}

export async function textsOf(game) {
  const texts = [];
  for (const entity of await game.query('Text')) texts.push((await game.get(entity, 'Text')).text);
  return texts;
}

/** The hash that a game comes to in Node, on the input that it has had in the browser. */
export async function replayInNode(game, name, scene, options = {}) {
  const [inputs, { tick }] = [await game.evaluate(() => window.played), await game.state()];
  const headless = await createHeadlessGame({ scene, seed: 1, assetBase: fromRoot('games', name), inputs, ...options });
  onTestFinished(() => headless.destroy());
  headless.step(tick);
  return headless.world.hash();
}

export const sceneOf = async (game) => (await game.state()).scene;

/** The last entity with a name, which is the top scene's. */
export async function named(game, name) {
  return game.evaluate(({ world }, wanted) => {
    const Name = world.catalogue.byName.get('Name');
    return world.query(Name).findLast((entity) => world.get(entity, Name).name === wanted);
  }, name);
}

/** Clicks, with the real mouse, in the middle of the button that has this label. */
export async function clickButton(game, label) {
  await game.evaluate((own) => own.render());
  const { x, y, width, height } = await (
    await game.page.$(`::-p-aria([name="${label}"][role="button"])`)
  ).boundingBox();
  await game.page.mouse.click(x + width / 2, y + height / 2);
  await game.step();
}
