import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describePackage } from './describe-package.mjs';
import { builtUrl } from './import-with.mjs';

/** Removes the fields that the declarations hide. They are internal, so they may be renamed. */
function keepPublicFields(clone, components) {
  const file = join(clone, 'dist/esm/index.d.ts');
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  for (const symbol of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))) {
    if (!Object.hasOwn(components, symbol.name)) continue;
    const declared = checker.getTypeOfSymbol(checker.getTypeOfSymbol(symbol).getProperty('fields'));
    const { fields } = components[symbol.name];
    for (const name of Object.keys(fields)) if (!declared.getProperty(name)) delete fields[name];
  }
}

async function describeCommands(clone) {
  const commands = {};
  for (const path of readdirSync(join(clone, 'dist/esm/cli'), { recursive: true }).sort()) {
    const name = /(\w+)-command\.js$/.exec(path)?.[1];
    if (name) commands[name] = (await import(builtUrl(clone, `cli/${path}`)))[`${name}Command`].flags;
  }
  return commands;
}

/** Writes the clone's exports, globals, components and command-line flags, and where its declarations start. */
export async function freezePackage(clone, folder) {
  const write = (name, value) => writeFileSync(join(folder, name), `${JSON.stringify(value, null, 2)}\n`);
  const described = await describePackage(clone);
  keepPublicFields(clone, described.components);
  write('runtime.json', described);
  write('commands.json', await describeCommands(clone));
  write('entry-points.json', JSON.parse(readFileSync(join(clone, 'package.json'), 'utf8')).exports);
}
