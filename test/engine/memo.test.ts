import { expect, test } from 'vitest';
import { Memo } from '../../engine/ecs/memo.js';

test('the cached values of despawned entities are evicted, and those of live entities are kept', () => {
  const alive = new Uint8Array(1000);
  const made = [];
  const memo = new Memo({ alive }, (entity) => made.push(entity));
  for (let entity = 1; entity < 1000; entity++) {
    alive[entity] = 1;
    memo.get(entity);
    if (entity > 5) alive[entity] = 0;
  }
  made.length = 0;
  alive.fill(1);
  for (let entity = 1; entity < 1000; entity++) memo.get(entity);
  expect(made[0]).toBe(6);
  // The five live entities, at most five more, and the latest two.
  expect(999 - made.length).toBeLessThanOrEqual(12);
});
