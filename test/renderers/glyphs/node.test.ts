import { createCanvas, GlobalFonts } from '@napi-rs/canvas';
import { decode } from 'fast-png';
import { defineScene, measureText, Text, Transform } from 'kinora';
import { openHeadlessGame } from 'kinora/testing';
import { expect, onTestFinished, test } from 'vitest';
import { boxFont } from './box-font.js';
import { expectChangesToCostNoCalls, expectLabelsToLookWhole } from './expectations.js';
import { LabelStage, STAGE } from './label-stage.js';

const createContext = (width, height) => createCanvas(width, height).getContext('2d');

async function startStage() {
  const key = GlobalFonts.register(Buffer.from(boxFont()), 'Boxes');
  const game = await openHeadlessGame({ scene: defineScene({}), ...STAGE });
  onTestFinished(async () => {
    await game.close();
    GlobalFonts.remove(key);
  });
  let world;
  await game.evaluate((own) => {
    world = own.world;
  });
  const render = () => game.screenshot();
  return new LabelStage({ world, render, draw: async () => decode(await render()).data, createContext });
}

test('labels look like whole strings in a screenshot, and changing them costs no canvas call', async () => {
  const stage = await startStage();
  await expectLabelsToLookWhole(stage);
  await expectChangesToCostNoCalls(stage);
});

test("the size of a label is the host's measurement of the whole string, and not a sum of glyphs", async () => {
  const stage = await startStage();
  const font = '17.3px serif';
  const context = Object.assign(createContext(1, 1), { font });
  const label = stage.world.spawn(Transform(), Text({ font }));
  for (const text of ['AVATAR 1234567', 'To Wave 99.9%', '111111111111111111111111']) {
    stage.world.set(label, Text, { text });
    await stage.render();
    expect(measureText(stage.world, label).width).toBe(context.measureText(text).width);
  }
});
