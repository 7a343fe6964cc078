import { clone, measureText, Text, Transform, tween } from 'kinora';
import { expect, test } from 'vitest';
import { start } from '../support/headless.js';

const createRuns = () => ['rich ', { text: 'text', color: 'red' }];

/** A game with one label. `shown()` draws a frame and returns its text. */
async function startWithLabel(values) {
  let pieces = [];
  const draw = (frame) => {
    pieces = [];
    frame.visit({ text: (layout) => pieces.push(...layout.pieces) });
  };
  const { game, world } = await start({ renderer: { name: 'reader', draw } });
  const warnings = [];
  game.on('warning', (message) => warnings.push(message));
  const label = world.spawn(Transform({ x: 400, y: 300 }), Text({ font: '10px serif', ...values }));
  const shown = () => {
    game.render();
    return pieces.map(({ text }) => text).join('');
  };
  return { game, world, label, warnings, shown };
}

test.each([
  ['world.set', ({ world, label }, values) => world.set(label, Text, values)],
  ['world.add', ({ world, label }, values) => world.add(label, Text({ font: '10px serif', ...values }))],
  [
    'a set input',
    ({ game, label }, values) => {
      game.input.send({ type: 'set', component: 'Text', entity: label, values });
      game.step();
    },
  ],
])('text that is set by %s replaces the runs', async (_, write) => {
  const started = await startWithLabel({ runs: createRuns() });
  const { world, label, warnings, shown } = started;
  expect(shown()).toBe('rich text');
  write(started, { text: 'plain' });
  expect([shown(), world.get(label, Text).runs, warnings]).toEqual(['plain', null, []]);
  // Without fonts, each character of a 10 px font is 6 px wide.
  expect(measureText(world, label).width).toBe(30);
});

test('an empty text clears the runs, and other fields or an undefined text leave them', async () => {
  const { world, label, shown } = await startWithLabel({ runs: createRuns() });
  world.set(label, Text, { color: 'blue', text: undefined });
  expect(shown()).toBe('rich text');
  world.set(label, Text, { text: '' });
  expect(shown()).toBe('');
});

test('a rejected change leaves the runs as they were', async () => {
  const { world, label, shown } = await startWithLabel({ runs: createRuns() });
  expect(() => world.set(label, Text, { text: 'plain', wrapWidth: -1 })).toThrow('Text.wrapWidth');
  expect(shown()).toBe('rich text');
});

test('runs replace a text without a warning, and the text returns when they are null', async () => {
  const { world, label, warnings, shown } = await startWithLabel({ text: 'plain' });
  world.set(label, Text, { runs: createRuns() });
  world.set(label, Text, { ...world.get(label, Text), color: 'blue' });
  const copy = clone(world, label);
  expect(shown()).toBe('rich textrich text');
  world.despawn(copy);
  world.set(label, Text, { runs: null });
  expect([shown(), warnings]).toEqual(['plain', []]);
});

test('switching between many texts and the same runs never warns, even across a restore', async () => {
  const runs = createRuns();
  const { world, label, warnings, shown } = await startWithLabel({ text: 'first' });
  world.set(label, Text, { runs });
  const snapshot = world.snapshot();
  for (let score = 0; score < 100; score++) {
    world.set(label, Text, { text: `${score}` });
    world.set(label, Text, { runs });
    expect(shown()).toBe('rich text');
  }
  world.set(label, Text, { text: 'last' });
  world.restore(snapshot);
  expect([shown(), warnings]).toEqual(['rich text', []]);
});

test.each([
  ['given with runs in one value', ({ world, label }) => world.add(label, Text({ text: 'lost', runs: createRuns() }))],
  ['set together with runs', ({ world, label }) => world.set(label, Text, { text: 'lost', runs: createRuns() })],
  [
    'written to its column',
    ({ world, label }) => {
      world.columns(Text).text[label] = 'lost';
    },
  ],
  [
    'set by a tween',
    ({ game, world, label }) => {
      tween(world, label, Text).set({ text: 'lost' });
      game.step();
    },
  ],
])('a text that is %s stays hidden, with one warning that says why', async (_, write) => {
  const started = await startWithLabel({ text: 'plain' });
  const { world, label, warnings, shown } = started;
  world.set(label, Text, { runs: createRuns() });
  expect([shown(), warnings]).toEqual(['rich text', []]);
  write(started);
  expect(shown()).toBe('rich text');
  world.columns(Text).text[label] = 'lost again';
  shown();
  expect(warnings).toEqual([
    expect.stringContaining(`the text "lost" of entity ${label} is not shown, because its Text also has runs`),
  ]);
});

test('a tween that sets runs to null as well shows its text', async () => {
  const { game, world, label, warnings, shown } = await startWithLabel({ runs: createRuns() });
  tween(world, label, Text).set({ text: 'plain', runs: null });
  game.step();
  expect([shown(), warnings]).toEqual(['plain', []]);
});

test('measuring a hidden text warns too', async () => {
  const { world, label, warnings } = await startWithLabel({ text: 'lost', runs: createRuns() });
  expect(measureText(world, label).width).toBe(6 * 'rich text'.length);
  expect(warnings).toEqual([expect.stringContaining('also has runs')]);
});
