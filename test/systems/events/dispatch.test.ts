import { defineEvent, defineScene, emit, off, on } from 'kinora';
import { expect, test, vi } from 'vitest';
import { startStage } from '../../support/stage.js';

const Hit = defineEvent('hit');

async function startNest() {
  const stage = await startStage();
  const parent = stage.square('parent');
  const child = stage.square('child', {}, parent);
  const calls = [];
  for (const entity of [0, parent, child]) {
    for (const capture of [false, true]) {
      on(stage.world, entity, Hit, (_, event) => calls.push(`${stage.nameOf(event.currentTarget)} ${event.phase}`), {
        capture,
      });
    }
  }
  return { ...stage, parent, child, calls };
}

test('an event goes down from the stage and bubbles back up', async () => {
  const { world, child, calls } = await startNest();
  expect(emit(world, child, Hit)).toBe(true);
  expect(calls).toEqual([
    'stage capture',
    'parent capture',
    'child target',
    'child target',
    'parent bubble',
    'stage bubble',
  ]);
});

test.each([
  ['stopPropagation', 1],
  ['stopImmediatePropagation', 0],
])("%s stops propagation, and lets %i of the entity's later listeners run", async (method, later) => {
  const { world, parent, child, calls } = await startNest();
  const last = vi.fn();
  on(world, parent, Hit, (_, event) => event[method](), { capture: true });
  on(world, parent, Hit, last, { capture: true });
  emit(world, child, Hit);
  expect([calls, last.mock.calls.length]).toEqual([['stage capture', 'parent capture'], later]);
});

test('an event carries its detail, may not bubble, and reports a prevented default', async () => {
  const { world, parent, child } = await startNest();
  const [Ask, above] = [defineEvent('ask', { bubbles: false }), vi.fn()];
  on(world, parent, Ask, above);
  on(world, child, Ask, (_, event) => event.detail > 5 && event.preventDefault());
  expect([emit(world, child, Ask, 1), emit(world, child, Ask, 9), above.mock.calls]).toEqual([true, false, []]);
});

test('once, off, a signal and the returned function all remove a listener, even in mid-dispatch', async () => {
  const { world, square } = await startStage();
  const [one, calls, stopper] = [square('one'), [], new AbortController()];
  const third = () => calls.push('C');
  on(world, one, Hit, () => calls.push('A'), { once: true });
  on(world, one, Hit, () => calls.push('B') && off(world, one, Hit, third));
  on(world, one, Hit, third);
  on(world, one, Hit, () => calls.push('D'));
  on(world, one, Hit, () => calls.push('E') && stopper.abort(), { signal: stopper.signal });
  on(world, one, Hit, () => calls.push('F'))();
  emit(world, one, Hit);
  emit(world, one, Hit);
  expect(calls.join(' ')).toBe('A B D E B D');
});

test('listeners end with their entity and their scene, pause in a covered scene, and come back with a restore', async () => {
  const { game, world, square } = await startStage();
  const listener = vi.fn();
  const one = square('one');
  for (const entity of [0, one]) on(world, entity, Hit, listener);
  const heardBy = (entity) => {
    emit(world, entity, Hit);
    return listener.mock.calls.splice(0).length;
  };
  const snapshot = world.snapshot();
  world.scenes.push(defineScene({}));
  game.step();
  expect(heardBy(one)).toBe(0);
  world.scenes.switch(defineScene({}));
  game.step();
  expect(world.query()).toHaveLength(0);
  world.restore(snapshot);
  expect(heardBy(one)).toBe(2);
});

test('added and removed report a new parent, and a despawn while the entity can still be read', async () => {
  const { world, square, nameOf } = await startStage();
  const [first, second, child, calls] = [square('first'), square('second'), square('child'), []];
  for (const type of ['added', 'removed']) {
    on(world, child, type, (_, { target, detail }) => {
      calls.push([type, nameOf(target), nameOf(detail.parent), detail.despawned].join(' ').trim());
      if (detail.despawned) world.despawn(second);
    });
  }
  world.setParent(child, first);
  world.setParent(child, first, 0);
  world.setParent(child, second);
  world.despawn(second);
  expect(calls).toEqual([
    'added child first',
    'removed child first false',
    'added child second',
    'removed child second true',
  ]);
  expect([...world.query()]).toEqual([first]);
});

test('a listener may despawn the target in mid-dispatch', async () => {
  const { world, parent, child, calls } = await startNest();
  on(world, parent, Hit, () => world.despawn(child), { capture: true });
  emit(world, child, Hit);
  expect(calls).toEqual(['stage capture', 'parent capture', 'parent bubble', 'stage bubble']);
});

test('a misspelt event, a dead entity or a missing listener is named in the error', async () => {
  const { world, square } = await startStage();
  expect(() => on(world, 0, 'clik', () => {})).toThrow('on: the event is "clik", but it must be one of "pointerdown"');
  expect(() => on(world, square('one'), 'click')).toThrow('the listener is undefined');
  expect(() => on(world, 9, 'click', () => {})).toThrow('cannot listen on 9');
  expect(() => defineEvent('click')).toThrow('built-in');
});
