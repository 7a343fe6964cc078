import { createCanvas } from '@napi-rs/canvas';
import { test } from 'vitest';
import { typed } from '../../../support/server.js';
import { useBothLibraries } from '../../support/in-browser.js';
import { libraryOf, pageOf } from './exports.js';

const { agree } = useBothLibraries();

function paintArt() {
  const context = createCanvas(32, 32).getContext('2d');
  for (const [index, fillStyle] of ['navy', 'orange', 'teal'].entries())
    Object.assign(context, { fillStyle }).fillRect(index * 5, index * 9, 32, 14);
  return context.canvas.toBuffer('image/png');
}

/** Loads the export as its page would, and plays it by hand, past its loop. */
async function play(createjs, kit, scripts) {
  let nextFrame;
  window.requestAnimationFrame = (call) => {
    nextFrame = call;
    return 1;
  };
  createjs.Ticker.timingMode = createjs.Ticker.RAF;
  for (const text of scripts) document.head.append(Object.assign(document.createElement('script'), { text }));
  const canvas = kit.canvas();
  await new Promise((done, fail) => {
    addEventListener('error', ({ error }) => fail(error));
    init(canvas, done);
  });
  for (let tick = 0; tick < 30; tick++) {
    nextFrame();
    kit.note(exportRoot.currentFrame, exportRoot.actor.currentFrame, exportRoot.numChildren);
    if (tick % 7 === 0) kit.shoot(canvas);
  }
  if (exportRoot.flier) kit.note(exportRoot.flier.clone().getMatrix());
  if (!stage.seek) return;
  stage.seek(stage.getDuration() / 2);
  nextFrame();
  kit.shoot(canvas);
}

test.each([1, 2, 3, 4, 5, 6])('an export of generation %i plays as on the original', async (generation) => {
  const files = { 'art.png': typed('image/png', paintArt()) };
  await agree(play, { args: [[libraryOf(generation), pageOf(generation)]], files });
});
