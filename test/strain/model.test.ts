import { deepStrictEqual, ok, strictEqual, throws } from 'node:assert';
import fc from 'fast-check';
import { bool, defineComponent, defineScene, entity, f32, f64, not, ref, string, Transform, u8 } from 'kinora';
import { createHeadlessGame } from 'kinora/node';
import { test } from 'vitest';
import { runs } from '../support/properties.js';
import { IS_FULL } from './length.js';
import { ReferenceWorld } from './reference-world.js';

const Link = defineComponent('Link', { target: entity() });
const COMPONENTS = {
  Link,
  Transform,
  Tag: defineComponent('Tag'),
  Numbers: defineComponent('Numbers', { narrow: f32(2), wide: f64(0.1), byte: u8(7), flag: bool(true) }),
  Words: defineComponent('Words', { text: string('none'), list: ref([]) }),
};
/** Some runs register these first, so that the component masks need more than one 32-bit word. */
const PADDING = Array.from({ length: 30 }, (_, index) => defineComponent(`Padding${index}`));
const NAMES = Object.keys(COMPONENTS);
const DEFAULTS = {
  Link: { target: 0 },
  Transform: { x: 0, scaleX: 1 },
  Tag: {},
  Numbers: { narrow: 2, wide: 0.1, byte: 7, flag: true },
  Words: { text: 'none', list: [] },
};

const partial = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const integer = fc.integer({ min: -99, max: 99 });
const VALUES = {
  Link: partial({ target: fc.nat(99) }),
  Transform: partial({ x: integer, scaleX: integer }),
  Tag: partial({}),
  Numbers: partial({
    narrow: integer,
    wide: integer.map((tenths) => tenths / 10),
    byte: fc.nat(255),
    flag: fc.boolean(),
  }),
  Words: partial({ text: fc.string({ maxLength: 2 }), list: fc.array(integer, { maxLength: 1 }) }),
};
const name = fc.constantFrom(...NAMES);
const named = name.chain((chosen) => fc.tuple(fc.constant(chosen), VALUES[chosen]));
const values = fc.array(named, { maxLength: 3 });
/** Chooses an entity. One value in ten is used as a raw index, which may be dead or unused. The rest choose a living entity. */
const pick = fc.nat(999);
const terms = fc.tuple(fc.subarray(NAMES, { maxLength: 2 }), fc.subarray(NAMES, { maxLength: 1 }));
const call = (weight, kind, ...args) => ({ weight, arbitrary: fc.tuple(fc.constant(kind), ...args) });
const simpleCall = fc.oneof(
  call(6, 'spawn', values),
  call(3, 'despawn', pick),
  call(3, 'add', pick, values),
  call(2, 'set', pick, named),
  call(2, 'remove', pick, name),
  call(4, 'setParent', pick, fc.oneof(pick, pick, fc.constant(0)), fc.option(fc.nat(2), { nil: undefined, freq: 2 })),
  call(1, 'setSingleTarget', pick),
  call(2, 'query', terms),
  call(1, 'compare'),
);
const shortProgram = fc.array(simpleCall, { maxLength: 6 });
const change = fc.oneof({ weight: 12, arbitrary: simpleCall }, call(1, 'iterate', terms, shortProgram));
const program = fc.array(
  fc.oneof(
    { weight: 10, arbitrary: change },
    call(3, 'step', fc.array(change, { maxLength: 6 })),
    call(1, 'snapshot'),
    call(1, 'restore', fc.nat(9)),
  ),
  { maxLength: 120, size: 'max' },
);

/** Applies each call of a program to both a real world and the reference model. */
class WorldPair {
  model = new ReferenceWorld();
  handles = [];
  snapshots = [];
  /** The calls of the step that is running. */
  stepCalls;

  constructor(game, capacity) {
    Object.assign(this, { game, world: game.world, capacity });
  }

  run(calls) {
    for (const [kind, ...args] of calls) this[kind](...args);
  }

  spawn(args) {
    const { world, model, capacity } = this;
    const [real, modelled] = this.#values(args);
    const isFull = model.living.length + model.dying.size === capacity;
    if (isFull && (this.stepCalls || model.dying.size === 0)) return this.#agree(false, () => world.spawn(...real));
    if (isFull) model.dying.clear();
    const spawned = world.spawn(...real);
    ok(spawned >= 1 && spawned <= capacity && !model.isAlive(spawned) && !model.dying.has(spawned), `got ${spawned}`);
    model.spawn(spawned, this.handles.length, modelled);
    this.handles.push(world.handle(spawned));
  }

  despawn(choice) {
    const subject = this.#pick(choice);
    this.#agree(this.model.despawn(subject), () => this.world.despawn(subject));
  }

  add(choice, args) {
    const [subject, [real, modelled]] = [this.#pick(choice), this.#values(args)];
    this.#agree(this.model.add(subject, modelled), () => this.world.add(subject, ...real));
  }

  set(choice, [componentName, args]) {
    const [subject, changes] = [this.#pick(choice), this.#resolveTarget(args)];
    this.#agree(this.model.set(subject, componentName, changes), () =>
      this.world.set(subject, COMPONENTS[componentName], changes),
    );
  }

  remove(choice, componentName) {
    const subject = this.#pick(choice);
    this.#agree(this.model.remove(subject, componentName), () => this.world.remove(subject, COMPONENTS[componentName]));
  }

  setParent(first, second, index) {
    const args = [this.#pick(first), this.#pick(second), index];
    this.#agree(this.model.setParent(...args), () => this.world.setParent(...args));
  }

  setSingleTarget(target) {
    for (const record of [this.model.single, this.world.single(Link)])
      Object.assign(record, this.#resolveTarget({ target }));
  }

  query([required, excluded]) {
    const list = this.world.query(
      ...required.map((term) => COMPONENTS[term]),
      ...excluded.map((term) => not(COMPONENTS[term])),
    );
    deepStrictEqual([...list], this.model.query(required, excluded));
    return list;
  }

  /** Changes the world while iterating over a query. The loop must skip new entities, and those that have stopped matching. */
  iterate(args, calls) {
    const { model } = this;
    const serialOf = (subject) => model.entities.get(subject).serial;
    const remaining = model.query(...args).map((subject) => [subject, serialOf(subject)]);
    const next = () => {
      const matching = model.query(...args);
      while (remaining.length > 0) {
        const [subject, serial] = remaining.shift();
        if (matching.includes(subject) && serialOf(subject) === serial) return subject;
      }
    };
    let iteration = 0;
    for (const subject of this.query(args)) {
      strictEqual(subject, next());
      this.run(calls.slice(iteration, ++iteration));
    }
    strictEqual(next(), undefined);
  }

  step(calls) {
    this.stepCalls = calls;
    this.game.step();
    this.stepCalls = undefined;
    this.model.dying.clear();
  }

  snapshot() {
    this.snapshots.push([this.world.snapshot(), this.model.save(), this.world.hash()]);
  }

  restore(choice) {
    if (this.snapshots.length === 0) return;
    const [real, modelled, hash] = this.snapshots[choice % this.snapshots.length];
    this.world.restore(real);
    this.model.load(modelled);
    strictEqual(this.world.hash(), hash);
  }

  /** Comparing is a random call like the others, so that changes can also accumulate with no query between them. */
  compare() {
    const { world, model } = this;
    deepStrictEqual([world.children(0), { ...world.single(Link) }], [model.entities.get(0).children, model.single]);
    for (const required of [[], ...NAMES.map((term) => [term])]) this.query([required, []]);
    const holders = this.handles.map(() => 0);
    for (let subject = 1; subject <= this.capacity; subject++) {
      const held = NAMES.filter((componentName) => world.has(subject, COMPONENTS[componentName]));
      const modelled = model.entities.get(subject);
      deepStrictEqual(
        [world.isAlive(subject), held.sort()],
        [Boolean(modelled), Object.keys(modelled?.components ?? {}).sort()],
      );
      if (!modelled) continue;
      holders[modelled.serial] = subject;
      deepStrictEqual([world.parent(subject), world.children(subject)], [modelled.parent, modelled.children]);
      for (const componentName of held) {
        const real = world.get(subject, COMPONENTS[componentName]);
        deepStrictEqual(real, { ...real, ...modelled.components[componentName] });
      }
    }
    const entities = this.handles.map((handle) => handle.entity);
    deepStrictEqual(entities, holders);
  }

  #pick(choice) {
    const { living } = this.model;
    return choice % 10 === 0 ? (choice / 10) % (this.capacity + 2) : (living[choice % living.length] ?? 0);
  }

  #resolveTarget(args) {
    const { living } = this.model;
    return 'target' in args ? { target: living[args.target % living.length] ?? 0 } : args;
  }

  #values(args) {
    const resolved = args.map(([componentName, fields]) => [componentName, this.#resolveTarget(fields)]);
    return [
      resolved.map(([componentName, fields]) => COMPONENTS[componentName](fields)),
      Object.fromEntries(
        resolved.map(([componentName, fields]) => [componentName, { ...DEFAULTS[componentName], ...fields }]),
      ),
    ];
  }

  #agree(isAllowed, action) {
    if (isAllowed) return action();
    const hash = this.world.hash();
    throws(action, /cannot|the world is full|the index is/);
    strictEqual(this.world.hash(), hash);
  }
}

test('a world agrees with the reference model under random calls, both between steps and during them', {
  timeout: 0,
}, () => {
  const agrees = fc.asyncProperty(
    program,
    fc.constantFrom(3, 8, 40),
    fc.boolean(),
    async (calls, capacity, usesPadding) => {
      const scene = defineScene({ systems: [() => pair.run(pair.stepCalls)] });
      const game = await createHeadlessGame({ scene, capacity });
      const pair = new WorldPair(game, capacity);
      if (usesPadding) game.world.query(...PADDING);
      try {
        pair.run([...calls, ['compare']]);
      } finally {
        game.destroy();
      }
    },
  );
  return fc.assert(agrees, runs(IS_FULL ? 3000 : 150));
});
