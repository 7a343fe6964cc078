import { execFileSync } from 'node:child_process';
import { Transform } from 'kinora';
import { expect, onTestFinished, test, vi } from 'vitest';
import { clearWhereDirty, createAllocator } from '../../platform/node/create-allocator.js';
import { fromRoot } from '../support/files.js';
import { start } from '../support/headless.js';

test('a block is cleared wherever its bytes are, and written nowhere else', () => {
  const length = 3 * 2 ** 16 + 5;
  for (const at of [0, 511, 512, 65535, 65536, 100_000, length - 6, length - 1]) {
    const block = Buffer.alloc(length);
    block[at] = 1;
    const fill = vi.spyOn(block, 'fill');
    clearWhereDirty(block, Buffer.alloc(2 ** 16));
    const first = at - (at % 512);
    expect(fill.mock.calls).toEqual([[0, first, Math.min(first + 512, length)]]);
    expect(block.indexOf(1)).toBe(-1);
  }
});

test('an array holds zeros even if its memory held other data', () => {
  const dirty = vi.spyOn(Buffer, 'allocUnsafeSlow').mockImplementation((size) => Buffer.alloc(size, 0xab));
  onTestFinished(() => dirty.mockRestore());
  for (const type of [Uint8Array, Uint16Array, Float32Array, Float64Array]) {
    for (const length of [0, 1, 20_001]) {
      const array = createAllocator()(type, length);
      expect([array.constructor, array.length, array.some((value) => value !== 0)]).toEqual([type, length, false]);
    }
  }
});

test('a column has a buffer of its own, and stays in place while the world fills', async () => {
  const { world } = await start({ capacity: 20_000 });
  const { x } = world.columns(Transform);
  expect([x.byteOffset, x.buffer.byteLength]).toEqual([0, 4 * 20_001]);
  for (let index = 1; index <= 20_000; index++) world.spawn(Transform({ x: index }));
  expect(world.columns(Transform).x).toBe(x);
  expect(new Float32Array(x.buffer)[20_000]).toBe(20_000);
});

test('no array that grows with the capacity goes past the allocator', () => {
  const script = `
    let largest = 0;
    for (const name of ['Uint8', 'Uint16', 'Int32', 'Uint32', 'Float32', 'Float64'])
      globalThis[name + 'Array'] = new Proxy(globalThis[name + 'Array'], {
        construct(type, values) {
          if (typeof values[0] === 'number' && !/create-?allocator|createArray/i.test(new Error().stack))
            largest = Math.max(largest, values[0]);
          return new type(...values);
        },
      });
    const K = await import('kinora');
    const { createHeadlessGame } = await import('kinora/node');
    const scene = K.defineScene({ setup(world) {
      const parts = [K.Body(), K.Velocity(), K.Button(), K.Text({ text: 'a' }), K.Matrix(), K.ParticleEmitter()];
      for (let count = 0; count < 2; count++) world.spawn(K.Transform({ z: -count }), ...parts);
      world.spawn(K.Transform(), K.Camera(), K.MotionPaused());
      K.on(world, 1, 'contactbegin', () => {});
      K.tween(world, 1, K.Transform).to({ x: 1, y: 1, alpha: 0 }, 1);
      K.every(world, 1, () => {});
    } });
    const game = await createHeadlessGame({ scene, capacity: 50_000, renderer: { name: 'none', draw() {} } });
    game.input.point(0, 0);
    game.advance(0.06);
    console.log(largest);`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: fromRoot() });
  expect(Number(output)).toBeGreaterThan(0);
  expect(Number(output)).toBeLessThan(50_000);
});
