import fc from 'fast-check';
import { createLoader } from 'kinora/node';
import { expect, test } from 'vitest';
import { runs } from '../../support/properties.js';
import { late, serve } from '../../support/server.js';

/** Each file lists its dependencies. "gone" is missing, and "ring" and "back" depend on each other. */
const NEEDS = {
  leaf: '',
  twig: 'leaf',
  bough: 'twig leaf',
  broken: 'twig gone',
  above: 'broken bough',
  ring: 'leaf back',
  back: 'ring',
};
const SOUND = ['leaf', 'twig', 'bough'];

const aName = fc.constantFrom(...Object.keys(NEEDS));
const aCommand = fc.oneof(
  { arbitrary: fc.tuple(fc.constant('load'), aName), weight: 3 },
  fc.tuple(fc.constant('unload'), fc.option(aName, { nil: undefined })),
  fc.tuple(fc.constantFrom('cancel', 'pause', 'resume')),
  { arbitrary: fc.tuple(fc.constant('wait'), fc.nat(6)), weight: 3 },
);
const someOptions = fc.record({ connections: fc.constantFrom(1, 6), ordered: fc.boolean(), stopOnError: fc.boolean() });

test('whatever is asked of a loader, every load settles, nothing in use is freed, and nothing is left over', async () => {
  const site = await serve(
    Object.fromEntries(Object.entries(NEEDS).map(([name, needs], at) => [`${name}.own`, late(at % 3, needs)])),
  );
  const property = fc.asyncProperty(
    fc.array(aCommand, { maxLength: 14, size: 'max' }),
    someOptions,
    async (commands, options) => {
      const signals = [];
      const own = async (file) => {
        signals.push(file.signal);
        const names = (await file.text()).split(' ').filter(Boolean);
        return { signal: file.signal, parts: await Promise.all(names.map((name) => file.load(`${name}.own`))) };
      };
      const isWhole = ({ signal, parts }) => !signal.aborted && parts.every(isWhole);
      const loader = createLoader({ base: site.url, formats: { own }, ...options });
      const load = (id) => loader.load({ src: `${id}.own`, id });
      const loads = [];
      for (const [command, given] of commands) {
        if (command === 'wait') await new Promise((resolve) => setTimeout(resolve, given));
        else if (command === 'load')
          loads.push(load(given).catch((error) => expect(error.name).toMatch(/AbortError|LoadError/)));
        else loader[command](given);
        expect(SOUND.filter((id) => loader.has(id) && !isWhole(loader.get(id)))).toEqual([]);
      }
      loader.resume();
      await Promise.all(loads);
      expect(isWhole(await load('bough'))).toBe(true);
      expect(loader.progress.share).toBe(1);
      loader.unload();
      expect(signals.filter(({ aborted }) => !aborted)).toEqual([]);
    },
  );
  await fc.assert(property, runs(100));
});
