import { expect, test } from 'vitest';
import { Memo } from '../../engine/ecs/memo.js';

test('what was worked out for entities that have gone is let go of, and that of the living is kept', () => {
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
  // The five that lived on, and at most as many again and the latest two.
  expect(999 - made.length).toBeLessThanOrEqual(12);
});
