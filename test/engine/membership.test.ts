import { expect, test } from 'vitest';
import { Membership } from '../../engine/ecs/membership.js';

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
