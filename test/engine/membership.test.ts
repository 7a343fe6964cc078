import fc from 'fast-check';
import { defineComponent, not } from 'kinora';
import { expect, test } from 'vitest';
import { Membership, trackMembership } from '../../engine/ecs/membership.js';
import { start } from '../support/headless.js';

function openRoll() {
  const membership = new Membership();
  const mask = { present: new Uint8Array(9), listed: new Uint8Array(9) };
  const candidates = membership.candidates([mask]);
  return {
    listed: () => [...candidates].sort(),
    endStep: () => membership.flushRemovals(),
    set(entity, present) {
      mask.present[entity] = present;
      membership[present ? 'add' : 'remove'](entity, mask);
    },
  };
}

test('an entity is listed at once, and stays listed until the end of the step after its removal', () => {
  const { listed, endStep, set } = openRoll();
  for (const entity of [5, 2]) set(entity, 1);
  set(5, 0);
  endStep();
  expect(listed()).toEqual([2, 5]);
  endStep();
  expect(listed()).toEqual([2]);
  set(5, 1);
  expect(listed()).toEqual([2, 5]);
});

test('an entity that is added again by then stays listed once, and can be removed later', () => {
  const { listed, endStep, set } = openRoll();
  for (const present of [1, 0, 1, 0]) set(3, present);
  endStep();
  set(3, 1);
  for (let step = 0; step < 3; step++) endStep();
  expect(listed()).toEqual([3]);
  set(3, 0);
  for (let step = 0; step < 2; step++) endStep();
  expect(listed()).toEqual([]);
});

test('queries list exactly the matching entities before and after bitecs arrives, whenever it does', async () => {
  const [A, B] = [defineComponent('A'), defineComponent('B')];
  const action = fc.tuple(
    fc.constantFrom('spawn', 'spawn', 'add', 'remove', 'despawn', 'step', 'snapshot', 'restore'),
    fc.nat(),
    fc.constantFrom(A, B),
  );
  const property = fc.asyncProperty(fc.array(action, { minLength: 40 }), fc.nat(40), async (actions, arrival) => {
    const { game, world } = await start({ capacity: 256 });
    // A page's world starts like this.
    world.entities.membership = undefined;
    let snapshot = world.snapshot();
    const living = () => Array.from({ length: 257 }, (_, entity) => entity).filter((entity) => world.isAlive(entity));
    for (const [index, [kind, choice, component]] of actions.entries()) {
      if (index === arrival) trackMembership(world.entities, world.registry.all);
      const entity = living()[choice % living().length];
      if (kind === 'step') game.step();
      else if (kind === 'snapshot') snapshot = world.snapshot();
      else if (kind === 'restore') world.restore(snapshot);
      else if (kind === 'spawn' || !entity) world.spawn(component());
      else if (kind === 'add') world.add(entity, component());
      else if (kind === 'remove') world.remove(entity, component);
      else world.despawn(entity);

      const where = (matches) => living().filter((each) => matches(world.has(each, A), world.has(each, B)));
      expect([[A], [A, B], [B, not(A)], [not(B)]].map((terms) => [...world.query(...terms)])).toEqual([
        where((a) => a),
        where((a, b) => a && b),
        where((a, b) => b && !a),
        where((_, b) => !b),
      ]);
    }
  });
  await fc.assert(property, { numRuns: 40 });
});
