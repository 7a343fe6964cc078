// Describes what a built package offers at run time. It is used to freeze a release, and again to test today's build.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]));
const kindsOf = (exported) => mapValues(exported, (value) => typeof value);

function runScript(path, globalName) {
  const page = { TextDecoder, TextEncoder, URL, performance, setTimeout, clearTimeout };
  runInNewContext(readFileSync(path, 'utf8'), page);
  return page[globalName];
}

/** Gives each field's column type and default as text, because JSON has no Infinity. */
async function describeComponents(kinora, { createHeadlessGame }) {
  const game = await createHeadlessGame({ scene: kinora.defineScene({}), capacity: 256 });
  const { world } = game;
  const components = Object.entries(kinora).filter(([, value]) => typeof value === 'function' && value.fields);
  const described = mapValues(Object.fromEntries(components), (component) => {
    const defaults = world.get(world.spawn(component()), component);
    const fields = mapValues(component.fields, (_, name) => {
      const value = defaults[name];
      const column = world.columns(component)[name].constructor.name;
      return `${column} ${typeof value === 'number' ? value : JSON.stringify(value)}`;
    });
    return { name: component.name, fields };
  });
  game.destroy();
  return described;
}

export async function describePackage(root) {
  const { exports, bin } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const modules = {};
  for (const [entry, target] of Object.entries(exports))
    if (target.default) modules[entry] = await import(pathToFileURL(join(root, target.default)).href);
  return {
    exports: mapValues(exports, (target, entry) => (modules[entry] ? kindsOf(modules[entry]) : target)),
    bin: mapValues(bin, (path) => readFileSync(join(root, path), 'utf8').split('\n')[0]),
    globals: {
      Kinora: kindsOf(runScript(join(root, exports['./dist/kinora.js']), 'Kinora')),
      createjs: kindsOf(runScript(join(root, exports['./dist/createjs.js']), 'createjs')),
    },
    components: await describeComponents(modules['.'], modules['./node']),
  };
}
