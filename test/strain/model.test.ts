import { deepStrictEqual, ok, strictEqual, throws } from 'node:assert';
import fc from 'fast-check';
import { bool, defineComponent, defineScene, entity, f32, f64, not, ref, string, Transform, u8 } from 'kinora';
import { createHeadlessGame } from 'kinora/node';
import { test } from 'vitest';
import { runs } from '../support/properties.js';
import { IS_FULL } from './length.js';
import { PlainWorld } from './reference-world.js';

const Link = defineComponent('Link', { target: entity() });
const COMPONENTS = {
  Link,
  Transform,
  Tag: defineComponent('Tag'),
  Numbers: defineComponent('Numbers', { narrow: f32(2), wide: f64(0.1), byte: u8(7), flag: bool(true) }),
  Words: defineComponent('Words', { text: string('none'), list: ref([]) }),
};
/** More components than one word of membership holds. A run meets them before the others, or never. */
const PADDING = Array.from({ length: 30 }, (_, index) => defineComponent(`Padding${index}`));
const NAMES = Object.keys(COMPONENTS);
const DEFAULTS = {
  Link: { target: 0 },
  Transform: { x: 0, scaleX: 1 },
  Tag: {},
  Numbers: { narrow: 2, wide: 0.1, byte: 7, flag: true },
  Words: { text: 'none', list: [] },
};

const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const whole = fc.integer({ min: -99, max: 99 });
const VALUES = {
  Link: some({ target: fc.nat(99) }),
  Transform: some({ x: whole, scaleX: whole }),
  Tag: some({}),
  Numbers: some({ narrow: whole, wide: whole.map((tenths) => tenths / 10), byte: fc.nat(255), flag: fc.boolean() }),
  Words: some({ text: fc.string({ maxLength: 2 }), list: fc.array(whole, { maxLength: 1 }) }),
};
const name = fc.constantFrom(...NAMES);
const named = name.chain((chosen) => fc.tuple(fc.constant(chosen), VALUES[chosen]));
const values = fc.array(named, { maxLength: 3 });
/** One in ten is taken as a bare index, which may be dead or never used. The rest choose among the living. */
const pick = fc.nat(999);
const terms = fc.tuple(fc.subarray(NAMES, { maxLength: 2 }), fc.subarray(NAMES, { maxLength: 1 }));
const call = (weight, kind, ...given) => ({ weight, arbitrary: fc.tuple(fc.constant(kind), ...given) });
const simple = fc.oneof(
  call(6, 'spawn', values),
  call(3, 'despawn', pick),
  call(3, 'add', pick, values),
  call(2, 'set', pick, named),
  call(2, 'remove', pick, name),
  call(4, 'setParent', pick, fc.oneof(pick, pick, fc.constant(0)), fc.option(fc.nat(2), { nil: undefined, freq: 2 })),
  call(1, 'pointSingle', pick),
  call(2, 'query', terms),
  call(1, 'compare'),
);
const few = fc.array(simple, { maxLength: 6 });
const change = fc.oneof({ weight: 12, arbitrary: simple }, call(1, 'walk', terms, few));
const program = fc.array(
  fc.oneof(
    { weight: 10, arbitrary: change },
    call(3, 'step', fc.array(change, { maxLength: 6 })),
    call(1, 'snapshot'),
    call(1, 'restore', fc.nat(9)),
  ),
  { maxLength: 120, size: 'max' },
);

/** Makes each call of a program on a world and on the model. */
class Pair {
  model = new PlainWorld();
  handles = [];
  snapshots = [];
  /** The calls of the step that is running. */
  inStep;

  constructor(game, capacity) {
    Object.assign(this, { game, world: game.world, capacity });
  }

  run(calls) {
    for (const [kind, ...given] of calls) this[kind](...given);
  }

  spawn(given) {
    const { world, model, capacity } = this;
    const [real, plain] = this.#values(given);
    const isCrowded = model.living.length + model.dying.size === capacity;
    if (isCrowded && (this.inStep || model.dying.size === 0)) return this.#agree(false, () => world.spawn(...real));
    if (isCrowded) model.dying.clear();
    const spawned = world.spawn(...real);
    ok(spawned >= 1 && spawned <= capacity && !model.isAlive(spawned) && !model.dying.has(spawned), `got ${spawned}`);
    model.spawn(spawned, this.handles.length, plain);
    this.handles.push(world.handle(spawned));
  }

  despawn(choice) {
    const one = this.#pick(choice);
    this.#agree(this.model.despawn(one), () => this.world.despawn(one));
  }

  add(choice, given) {
    const [one, [real, plain]] = [this.#pick(choice), this.#values(given)];
    this.#agree(this.model.add(one, plain), () => this.world.add(one, ...real));
  }

  set(choice, [which, given]) {
    const [one, changes] = [this.#pick(choice), this.#aim(given)];
    this.#agree(this.model.set(one, which, changes), () => this.world.set(one, COMPONENTS[which], changes));
  }

  remove(choice, which) {
    const one = this.#pick(choice);
    this.#agree(this.model.remove(one, which), () => this.world.remove(one, COMPONENTS[which]));
  }

  setParent(first, second, index) {
    const given = [this.#pick(first), this.#pick(second), index];
    this.#agree(this.model.setParent(...given), () => this.world.setParent(...given));
  }

  pointSingle(target) {
    for (const record of [this.model.single, this.world.single(Link)]) Object.assign(record, this.#aim({ target }));
  }

  query([required, excluded]) {
    const list = this.world.query(
      ...required.map((one) => COMPONENTS[one]),
      ...excluded.map((one) => not(COMPONENTS[one])),
    );
    deepStrictEqual([...list], this.model.query(required, excluded));
    return list;
  }

  /** Changes the world in the middle of a walk, which must skip what no longer matches, and all newcomers. */
  walk(given, calls) {
    const { model } = this;
    const birthOf = (one) => model.entities.get(one).birth;
    const ahead = model.query(...given).map((one) => [one, birthOf(one)]);
    const next = () => {
      const matching = model.query(...given);
      while (ahead.length > 0) {
        const [one, birth] = ahead.shift();
        if (matching.includes(one) && birthOf(one) === birth) return one;
      }
    };
    let turn = 0;
    for (const one of this.query(given)) {
      strictEqual(one, next());
      this.run(calls.slice(turn, ++turn));
    }
    strictEqual(next(), undefined);
  }

  step(calls) {
    this.inStep = calls;
    this.game.step();
    this.inStep = undefined;
    this.model.dying.clear();
  }

  snapshot() {
    this.snapshots.push([this.world.snapshot(), this.model.save(), this.world.hash()]);
  }

  restore(choice) {
    if (this.snapshots.length === 0) return;
    const [real, plain, hash] = this.snapshots[choice % this.snapshots.length];
    this.world.restore(real);
    this.model.load(plain);
    strictEqual(this.world.hash(), hash);
  }

  /** It is a call like the others, so that changes can also pile up with no query between them. */
  compare() {
    const { world, model } = this;
    deepStrictEqual([world.children(0), { ...world.single(Link) }], [model.entities.get(0).children, model.single]);
    for (const required of [[], ...NAMES.map((one) => [one])]) this.query([required, []]);
    const holders = this.handles.map(() => 0);
    for (let one = 1; one <= this.capacity; one++) {
      const held = NAMES.filter((which) => world.has(one, COMPONENTS[which]));
      const plain = model.entities.get(one);
      deepStrictEqual([world.isAlive(one), held.sort()], [Boolean(plain), Object.keys(plain?.components ?? {}).sort()]);
      if (!plain) continue;
      holders[plain.birth] = one;
      deepStrictEqual([world.parent(one), world.children(one)], [plain.parent, plain.children]);
      for (const which of held) {
        const real = world.get(one, COMPONENTS[which]);
        deepStrictEqual(real, { ...real, ...plain.components[which] });
      }
    }
    const entities = this.handles.map((handle) => handle.entity);
    deepStrictEqual(entities, holders);
  }

  #pick(choice) {
    const { living } = this.model;
    return choice % 10 === 0 ? (choice / 10) % (this.capacity + 2) : (living[choice % living.length] ?? 0);
  }

  #aim(given) {
    const { living } = this.model;
    return 'target' in given ? { target: living[given.target % living.length] ?? 0 } : given;
  }

  #values(given) {
    const aimed = given.map(([which, fields]) => [which, this.#aim(fields)]);
    return [
      aimed.map(([which, fields]) => COMPONENTS[which](fields)),
      Object.fromEntries(aimed.map(([which, fields]) => [which, { ...DEFAULTS[which], ...fields }])),
    ];
  }

  #agree(isAllowed, action) {
    if (isAllowed) return action();
    const hash = this.world.hash();
    throws(action, /cannot|the world is full|the index is/);
    strictEqual(this.world.hash(), hash);
  }
}

test('whatever is done to a world, between steps or in them, it agrees with a plain model', { timeout: 0 }, () => {
  const agrees = fc.asyncProperty(program, fc.constantFrom(3, 8, 40), fc.boolean(), async (calls, capacity, pads) => {
    const scene = defineScene({ systems: [() => pair.run(pair.inStep)] });
    const game = await createHeadlessGame({ scene, capacity });
    const pair = new Pair(game, capacity);
    if (pads) game.world.query(...PADDING);
    try {
      pair.run([...calls, ['compare']]);
    } finally {
      game.destroy();
    }
  });
  return fc.assert(agrees, runs(IS_FULL ? 3000 : 150));
});
