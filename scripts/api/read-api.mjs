import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { fromRoot } from '../build/paths.mjs';

/** Maps the name of each entry point in package.json, such as `kinora/node`, to its built declaration file. */
function readEntryPoints() {
  const { exports } = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8'));
  const typed = Object.entries(exports).filter(([, { types }]) => types);
  return Object.fromEntries(typed.map(([path, { types }]) => [posix.join('kinora', path), fromRoot(types)]));
}

/** Whether a declaration is at the top level of a file, or of a `declare module` block that extends another file. */
function isTopLevel(node) {
  const container = ts.isVariableDeclaration(node) ? node.parent.parent.parent : node.parent;
  return container !== undefined && (ts.isSourceFile(container) || ts.isModuleBlock(container));
}

/**
 * Reads the public API from the built declarations.
 * - `exported` describes each export of each entry point.
 * - `unexported` maps each of the package's other symbols that the exports mention, directly or through each other,
 *   to the identifiers that mention it.
 */
export function readApi(entryPoints = readEntryPoints()) {
  const options = { module: ts.ModuleKind.NodeNext, types: [], skipLibCheck: true };
  const program = ts.createProgram(Object.values(entryPoints), options);
  const checker = program.getTypeChecker();
  // An alias can lead to an interface as it was before declaration merging, so the merged symbol is looked up too.
  const resolve = (symbol) =>
    checker.getMergedSymbol(symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const commentOf = (symbol) => ts.displayPartsToString(symbol?.getDocumentationComment(checker));

  function describeExport(alias, from) {
    const symbol = resolve(alias);
    return {
      name: alias.name,
      from,
      isType: !(symbol.flags & ts.SymbolFlags.Value) || alias.declarations.some(ts.isTypeOnlyImportOrExportDeclaration),
      // The drop-in exports each class through a wrapper, whose type is that class.
      comment: commentOf(symbol) || commentOf(checker.getTypeOfSymbol(symbol).symbol),
      symbol,
    };
  }

  const exported = Object.entries(entryPoints).flatMap(([from, file]) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .map((alias) => describeExport(alias, from))
      .sort((a, b) => a.name.localeCompare(b.name, 'en')),
  );

  const isInPackage = (file) =>
    !program.isSourceFileDefaultLibrary(file) && !program.isSourceFileFromExternalLibrary(file);
  const exportedSymbols = new Set(exported.map(({ symbol }) => symbol));
  const unexported = new Map();

  function findMentions(node) {
    ts.forEachChild(node, findMentions);
    const found = ts.isIdentifier(node) && node.parent.name !== node && checker.getSymbolAtLocation(node);
    const symbol = found && resolve(found);
    if (!symbol?.declarations?.every((own) => isTopLevel(own) && isInPackage(own.getSourceFile()))) return;
    if (!exportedSymbols.has(symbol)) unexported.set(symbol, [...(unexported.get(symbol) ?? []), node]);
  }

  for (const symbol of exportedSymbols) symbol.declarations.forEach(findMentions);
  // A Map's iterator also visits the keys that are added during the loop.
  for (const symbol of unexported.keys()) symbol.declarations.forEach(findMentions);
  return { exported, unexported };
}
