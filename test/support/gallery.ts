import { createCanvas, loadImage } from '@napi-rs/canvas';
import { launchBrowser, openGame, openHeadlessGame, withGame } from 'kinora/testing';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { fromRoot } from './files.js';
import { optionsOf } from './games.js';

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
    return game;
  };
}

/** Returns the fraction of a screenshot's pixels that are within a few levels of a colour. */
export async function fractionOf(screenshot, color) {
  const image = await loadImage(Buffer.from(screenshot));
  const pen = createCanvas(image.width, image.height).getContext('2d');
  pen.drawImage(image, 0, 0);
  const { data } = pen.getImageData(0, 0, image.width, image.height);
  const isNear = (at, shift) => Math.abs(data[at] - ((color >> shift) & 255)) < 8;
  let count = 0;
  for (let at = 0; at < data.length; at += 4) if (isNear(at, 16) && isNear(at + 1, 8) && isNear(at + 2, 0)) count++;
  return (4 * count) / data.length;
}

export async function textsOf(game) {
  const texts = [];
  for (const entity of await game.query('Text')) texts.push((await game.get(entity, 'Text')).text);
  return texts;
}

/** Replays in Node the input that a game received in the browser, and returns the final hash. */
export function replayInNode(game, name) {
  return withGame(openHeadlessGame(optionsOf(name)), async (inNode) => {
    await inNode.replay(await game.recording());
    return (await inNode.state()).hash;
  });
}

export const sceneOf = async (game) => (await game.state()).scene;

/** Clicks a button, and runs the step that handles the click. */
export async function clickButton(game, label) {
  await game.click(label);
  await game.step();
}
