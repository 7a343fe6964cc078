// The visual scenes of the effects, in the engines whose WebAssembly and shader compilers are not Chromium's.
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describeEngines } from '../support/engines/engines.js';
import { fromRoot } from '../support/files.js';
import { failedProbes } from '../visual/probes.js';

const EFFECTS =
  /blend|bloom|clips|dissolve|displacement|fill|filter|glow|light|mask|mesh|mipmap|render-tex|shad|normal-maps|wipe/;
const names = readdirSync(fromRoot('test/visual/scenes'))
  .map((file) => file.replace('.ts', ''))
  .filter((name) => EFFECTS.test(name));
const source = `export * from './test/visual/draw-scene.ts';
  export const scenes = { ${names.map((name) => `'${name}': require('./test/visual/scenes/${name}.ts')`)} };`;

describeEngines(
  (engine) => {
    test.each(['compositor', 'webgl'])('every scene of effects has the calculated pixels on %s', async (path) => {
      const page = await engine.open();
      const failures = [];
      for (const name of names) {
        // Firefox's driver cannot return an object that holds one array twice, as the probes do.
        const draw = (scene, pathName) => drawScene(scenes[scene].default, pathName).then(JSON.stringify);
        const drawn = JSON.parse(await page.evaluate(draw, name, path));
        const wrong = failedProbes({ ...drawn, data: Buffer.from(drawn.bytes, 'base64') });
        failures.push(...[...wrong, ...drawn.warnings].map((failure) => `${name}: ${failure}`));
        expect(drawn.reported).toBe(path);
      }
      expect(names.length).toBeGreaterThan(15);
      expect(failures).toEqual([]);
    });
  },
  { source, only: ['Firefox', 'WebKit'] },
);
