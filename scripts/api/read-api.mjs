import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { fromRoot } from '../build/paths.mjs';

/** Each export of each entry point in package.json, as the built types have it. */
export function readApi() {
  const { exports } = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8'));
  const entries = Object.entries(exports).filter(([, { types }]) => types);
  const files = entries.map(([, { types }]) => fromRoot(types));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [], skipLibCheck: true });
  const checker = program.getTypeChecker();
  const resolve = (symbol) =>
    symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const commentOf = (symbol) => ts.displayPartsToString(symbol?.getDocumentationComment(checker));
  const exported = entries.flatMap(([path], index) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(files[index])))
      .map((alias) => {
        const symbol = resolve(alias);
        return {
          name: alias.name,
          from: `kinora${path.slice(1)}`,
          isType:
            !(symbol.flags & ts.SymbolFlags.Value) || alias.declarations.some(ts.isTypeOnlyImportOrExportDeclaration),
          // The drop-in exports each class through a wrapper, whose type is that class.
          comment: commentOf(symbol) || commentOf(checker.getTypeOfSymbol(symbol).symbol),
          symbol,
        };
      })
      .sort((one, other) => one.name.localeCompare(other.name, 'en')),
  );
  return { exported, symbolAt: (node) => resolve(checker.getSymbolAtLocation(node)) };
}
