import { expect, test } from 'vitest';
import { EXPLAINED_OPERATIONS } from '../../bench/growth/explained-operations.js';
import { OPERATIONS } from '../../bench/growth/growth.js';
import { timeLoop, VARIANTS } from '../../bench/growth/time-loop.js';

const HOST = { games: new URL('../../games/', import.meta.url) };

// 300 calls are enough for every index to take over from its scan. `timeLoop` throws if a result is wrong.
test.each(Object.entries({ ...OPERATIONS, ...EXPLAINED_OPERATIONS }))(
  'the benchmark of %s gets the right result',
  async (...operation) => {
    for (const variant of [VARIANTS[0], VARIANTS.at(-1)])
      await expect(timeLoop(HOST, [operation[0], operation[1]], variant, 300)).resolves.toBeTypeOf('number');
  },
);

test('an operation whose result is wrong is refused', async () => {
  const idle = () => ({ call() {}, isDone: () => false });
  await expect(timeLoop(HOST, ['idle', idle], VARIANTS[0], 10)).rejects.toThrow(
    'idle: the result of 10 calls is wrong',
  );
});
