import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import ts from 'typescript';
import { fromRoot } from '../../support/files.js';
import { ApiFeatures } from './api-features.js';
import { cssFeaturesOf } from './css-features.js';
import { syntaxFeaturesOf } from './syntax-features.js';

const isTypeOnly = (node) =>
  (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) ||
  ts.isInterfaceDeclaration(node) ||
  node.token === ts.SyntaxKind.ImplementsKeyword;

/**
 * Returns a map from the key of each browser feature that some code uses, to the files that use it. `entries` are
 * TypeScript files, which are read with all that they import. `bundles` have no types, so only their syntax is read.
 */
export function findFeatures(entries, bundles = []) {
  const { config } = ts.readConfigFile(fromRoot('tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, fromRoot());
  const program = ts.createProgram(entries, { ...options, types: [] });
  const checker = program.getTypeChecker();
  const apis = new ApiFeatures(checker);
  const found = new Map();

  function search(file, featuresOf) {
    const path = relative(fromRoot(), file.fileName).replaceAll('\\', '/');
    const visit = (node) => {
      if (isTypeOnly(node)) return;
      for (const key of featuresOf(node)) found.set(key, (found.get(key) ?? new Set()).add(path));
      node.forEachChild(visit);
    };
    visit(file);
  }

  for (const file of program.getSourceFiles().filter(({ isDeclarationFile }) => !isDeclarationFile)) {
    search(file, (node) => [...apis.of(node), ...cssFeaturesOf(node, checker), ...syntaxFeaturesOf(node)]);
  }
  for (const path of bundles) {
    search(ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true), syntaxFeaturesOf);
  }
  return found;
}
