import { readFileSync } from 'node:fs';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { expect, test } from 'vitest';
import { fromRoot } from '../../support/files.js';

const fromAssets = (name) => readFileSync(fromRoot('games/platformer/assets', name));

test("the font's C is open on the right, and its G and O are not", async () => {
  const image = await loadImage(fromAssets('font.png'));
  const pen = createCanvas(image.width, image.height).getContext('2d');
  pen.drawImage(image, 0, 0);
  /** Counts the white pixels in the last column of a letter, between its top and bottom strokes. */
  const rightSideOf = (letter) => {
    const entry = new RegExp(`char id=${letter.charCodeAt(0)} x=(\\d+) y=(\\d+) width=(\\d+)`);
    const [x, y, width] = entry.exec(fromAssets('font.fnt').toString()).slice(1).map(Number);
    return pen.getImageData(x + width - 2, y + 2, 1, 4).data.filter((red, at) => at % 4 === 0 && red === 255).length;
  };
  expect([...'CGO'].map(rightSideOf)).toEqual([0, 2, 4]);
});
