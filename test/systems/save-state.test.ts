import { readFileSync } from 'node:fs';
import { bool, color, defineComponent, defineSave, entity, f32, f64, readSave, string, u32, writeSave } from 'kinora';
import { expect, test } from 'vitest';
import { fromRoot } from '../support/files.js';
import { start } from '../support/headless.js';

const fields = { best: u32(7), time: f64(9), volume: f32(1), muted: bool(), name: string('you'), paint: color('red') };
const DEFAULTS = { best: 7, time: 9, volume: 1, muted: false, name: 'you', paint: 0xff0000 };
const Records = defineSave('hopper', 'records', fields);
const KEY = 'kinora:hopper:records';
const Seen = defineComponent('Seen', { best: u32() });

const holding = (values) => new Map([[KEY, JSON.stringify({ format: 1, values })]]);

function raiseBest(world) {
  if (world.tick !== 2) return;
  world.single(Seen).best = readSave(world, Records).best;
  writeSave(world, Records, { best: world.single(Seen).best + 1 });
}

/** Starts a game that reads its save in `setup`, and takes its first step. */
async function visit(storage) {
  const { game, world } = await start({ storage, setup: (own) => readSave(own, Records) });
  const warnings = [];
  game.on('warning', (message) => warnings.push(message));
  game.step();
  return { warnings, read: () => readSave(world, Records), write: (changes) => writeSave(world, Records, changes) };
}

/** Storage over a map that holds `room` characters of text. */
function cramped(map, room) {
  return {
    room,
    getItem: (key) => map.get(key) ?? null,
    setItem(key, text) {
      const length = [...new Map(map).set(key, text).values()].join('').length;
      if (length > this.room) throw new DOMException('no room', 'QuotaExceededError');
      map.set(key, text);
    },
  };
}

test('format 1 is read and written as in its fixture', async () => {
  const fixture = readFileSync(fromRoot('test/systems/save-format-1.txt'), 'utf8').trim();
  const values = { best: 4200, time: Infinity, volume: 0.5, muted: true, name: 'Zoë "Z" <b>', paint: 0xff8800 };
  expect((await visit(new Map([[KEY, fixture]]))).read()).toEqual(values);
  const storage = new Map();
  (await visit(storage)).write({ ...values, paint: '#f80' });
  expect([...storage]).toEqual([[KEY, fixture]]);
});

test('a second visit reads what the first wrote, and another game or another Map does not', async () => {
  const storage = new Map();
  const first = await visit(storage);
  expect([first.read(), storage.size]).toEqual([DEFAULTS, 0]);
  first.write({ best: 20, volume: 0.1, name: 'NaN' });
  const expected = { ...DEFAULTS, best: 20, volume: Math.fround(0.1), name: 'NaN' };
  expect([first.read(), (await visit(storage)).read(), first.warnings]).toEqual([expected, expected, []]);
  expect(readSave((await start({ storage })).world, defineSave('diver', 'records', fields))).toEqual(DEFAULTS);
  expect((await visit(undefined)).read()).toEqual(DEFAULTS);
});

test('a write keeps fields that this version lacks, and those that another visit has changed', async () => {
  const storage = holding({ hats: [1, 2] });
  const [one, other] = [await visit(storage), await visit(storage)];
  one.write({ best: 50 });
  other.write({ muted: true });
  expect(JSON.parse(storage.get(KEY)).values).toEqual({ hats: [1, 2], best: 50, muted: true });
});

test('with storage blocked, values last for the game, and one warning says so', async () => {
  const refuse = () => {
    throw new DOMException('access is denied', 'SecurityError');
  };
  const { read, write, warnings } = await visit({ getItem: refuse, setItem: refuse });
  write({ best: 8 });
  expect(read()).toEqual({ ...DEFAULTS, best: 8 });
  expect(warnings).toEqual([expect.stringMatching(/blocked \(access is denied\).*kinora:hopper:records/)]);
});

test('full storage keeps what it had, and stores the failed change with the next write', async () => {
  const map = holding({ best: 1 });
  const storage = cramped(map, map.get(KEY).length);
  const { read, write, warnings } = await visit(storage);
  write({ best: 1000 });
  expect([read().best, map, warnings]).toEqual([1000, holding({ best: 1 }), [expect.stringContaining('is full')]]);
  storage.room = 1000;
  write({ muted: true });
  expect(map).toEqual(holding({ best: 1000, muted: true }));
});

test.each([
  ['{"format":1,"values":{"be', 'not JSON', {}],
  ['null', 'not a save', {}],
  ['{"format":1,"values":[3]}', 'not a save', {}],
  ['{"format":1,"values":{"best":-3,"muted":true}}', '"best" is not a whole number', { muted: true }],
])('the damaged save %s is copied before it is replaced', async (text, fault, good) => {
  const storage = new Map([[KEY, text]]).set(`${KEY}:damaged-1`, 'earlier');
  const { read, write, warnings } = await visit(storage);
  expect([read(), storage.get(KEY)]).toEqual([{ ...DEFAULTS, ...good }, text]);
  write({ best: 8 });
  expect(storage).toEqual(
    holding({ ...good, best: 8 })
      .set(`${KEY}:damaged-1`, 'earlier')
      .set(`${KEY}:damaged-2`, text),
  );
  expect(warnings).toEqual([expect.stringContaining(fault)]);
});

test('a damaged save stays when there is no space for its backup', async () => {
  const map = new Map([[KEY, 'x'.repeat(100)]]);
  (await visit(cramped(map, 150))).write({ best: 8 });
  expect([...map]).toEqual([[KEY, 'x'.repeat(100)]]);
});

test('a save in a newer format is neither used nor replaced', async () => {
  const text = '{"format":2,"values":{"best":99}}';
  const storage = new Map([[KEY, text]]);
  const { read, write, warnings } = await visit(storage);
  expect(read()).toEqual(DEFAULTS);
  write({ best: 8 });
  expect([read().best, [...storage], warnings]).toEqual([8, [[KEY, text]], [expect.stringContaining('format 2')]]);
});

test.each([
  ['a step', undefined],
  ['setup', (world) => readSave(world, Records)],
])('a replay of a save first read in %s has the same hash, and leaves storage alone', async (_, setup) => {
  const played = await start({ setup, systems: [raiseBest], storage: holding({ best: 40 }) });
  const inputs = [];
  played.game.on('input', (stamped) => inputs.push(stamped));
  played.game.step(5);
  const storage = holding({ best: 900 });
  const { game, world } = await start({ scene: played.scene, storage, inputs: JSON.parse(JSON.stringify(inputs)) });
  game.step(5);
  expect([world.single(Seen).best, world.hash(), storage]).toEqual([40, played.world.hash(), holding({ best: 900 })]);
});

test('a replay with no record of a save sees its defaults', async () => {
  const { game, world } = await start({ systems: [raiseBest], storage: holding({ best: 900 }), inputs: [] });
  game.step(5);
  expect(world.single(Seen).best).toBe(7);
});

test('steps that are run again after a restore do not see their own earlier write', async () => {
  const { game, world } = await start({ systems: [raiseBest], storage: holding({ best: 40 }) });
  const [snapshot, before] = [world.snapshot(), world.hash()];
  game.step(5);
  const after = world.hash();
  world.restore(snapshot);
  expect([readSave(world, Records).best, world.hash()]).toEqual([40, before]);
  game.step(5);
  expect(world.hash()).toBe(after);
  writeSave(world, Records, { best: 42 });
  expect(world.hash()).not.toBe(after);
});

test('invalid calls give clear errors, and store nothing', async () => {
  const storage = new Map();
  const { read, write } = await visit(storage);
  expect(() => write({ muted: true, best: -1 })).toThrow('records.best is -1');
  expect(() => write({ bset: 1 })).toThrow('records has no field "bset"');
  expect([read(), storage.size]).toEqual([DEFAULTS, 0]);
  expect(() => defineSave('a:b', 'c', {})).toThrow('no colon');
  expect(() => defineSave('a', 'b', { foe: entity() })).toThrow('b.foe has the type entity');
  await expect(start({ storage: {} })).rejects.toThrow('"storage" is an object, but it must be a Map');
});
