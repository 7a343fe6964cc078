import { readdirSync, readFileSync } from 'node:fs';
import { openHeadlessGame, withGame } from 'kinora/testing';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { settingsOf } from '../../games/effects/demo.js';
import { DEMOS } from '../../games/effects/demos/index.js';
import { snippetOf } from '../../games/effects/page/snippet.js';
import { fromRoot } from '../support/files.js';
import { optionsOf } from '../support/games.js';

const FOLDER = fromRoot('games/effects/demos');
const SOURCE = readdirSync(FOLDER)
  .map((file) => readFileSync(`${FOLDER}/${file}`, 'utf8'))
  .join('\n');

let [game, start] = [];
const warnings = [];
beforeAll(async () => {
  // The middle of the picture is enough, and is quicker to draw.
  game = await openHeadlessGame({ ...optionsOf('effects'), width: 320, height: 240 });
  start = await game.evaluate((own) => {
    own.on('warning', (message) => warnings.push(message));
    return own.world.snapshot();
  });
});
afterAll(() => game?.close());

/** Sends the input that the page sends. */
const choose = ({ input }, demo, settings) =>
  input.send({ type: 'set', component: 'Choice', values: { demo, settings: JSON.stringify(settings) } });

/** Every picture is of the same tick, so only the choice can make two differ. */
async function pictureOf(demo, settings) {
  await game.evaluate(({ world }) => world.restore(start));
  await game.evaluate(choose, demo, settings);
  await game.step(12);
  return Buffer.from(await game.screenshot());
}

function otherValueOf({ type, value, min, max, options }) {
  if (type === 'range') return value - min > max - value ? min : max;
  return { color: '#00ff00', checkbox: !value, select: options?.[1] }[type];
}

test.each(DEMOS)('a control of $title changes the picture, with no warning', async ({ title, controls }) => {
  const [name, control] = Object.entries(controls).find(([key]) => key !== 'target');
  const [before, after] = [await pictureOf(title, {}), await pictureOf(title, { [name]: otherValueOf(control) })];
  expect([before.equals(after), warnings.splice(0)]).toEqual([false, []]);
});

test('a tour of every demo leaves no entity behind, and replays to the same hash', () =>
  withGame(openHeadlessGame(optionsOf('effects')), async (tour) => {
    const { length } = await tour.query('Transform');
    for (const { title } of [...DEMOS, DEMOS[0]]) {
      await tour.evaluate(choose, title, {});
      await tour.step(3);
    }
    expect([(await tour.query('Transform')).length, (await tour.query('Tween')).length]).toEqual([length, 0]);
    const { hash } = await tour.state();
    await tour.replay(await tour.recording());
    expect((await tour.state()).hash).toBe(hash);
  }));

test.each(DEMOS)('the code that the page shows for $title is JavaScript, with its values filled in', (demo) => {
  const code = snippetOf(SOURCE, demo.title, settingsOf(demo, {}));
  expect(code).toContain('world.');
  expect(code).not.toMatch(/\b(values|undefined)\b/);
  expect(() => new Function(code)).not.toThrow();
});

test('the code follows the controls', () => {
  const codeOf = (changes) => snippetOf(SOURCE, 'Wipe', { target: 'camera', shape: 'line', amount: 0.5, ...changes });
  expect(codeOf({})).toBe("world.add(camera, Wipe({ shape: 'line', amount: 0.5 }));");
  expect(codeOf({ target: 'balloon', animate: true })).toMatch(/^world.add\(balloon, .*\ntween\(world, balloon, Wipe/);
});
