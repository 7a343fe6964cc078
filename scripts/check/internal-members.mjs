// The published declarations leave out everything that is marked as internal, so a third party's plugin cannot use it.
// This check holds our optional plugins to the same limit.
import { join, relative } from 'node:path';
import ts from 'typescript';
import { optionalPluginOf } from './optional-plugin-of.mjs';

const isInternal = (node) => ts.isInternalDeclaration(ts.isVariableDeclaration(node) ? node.parent.parent : node);

/** Returns the members that a name stands for in another type: by destructuring, in an object literal, or by overriding. */
function findImpliedMembers(name, checker) {
  const { parent } = name;
  if (
    ts.isBindingElement(parent) &&
    ts.isObjectBindingPattern(parent.parent) &&
    (parent.propertyName ?? parent.name) === name
  )
    return membersOf(checker.getTypeAtLocation(parent.parent), name);
  if (parent.name !== name) return [];
  if (ts.isObjectLiteralExpression(parent.parent)) return membersOf(checker.getContextualType(parent.parent), name);
  if (!ts.isClassElement(parent) && !ts.isTypeElement(parent)) return [];
  const bases = parent.parent.heritageClauses?.flatMap(({ types }) => types) ?? [];
  return bases.flatMap((base) => membersOf(checker.getTypeAtLocation(base), name));
}

function membersOf(type, name) {
  const types = type?.isUnion() ? type.types : [type];
  return types.flatMap((member) => member?.getProperty(name.text) ?? []);
}

/** Returns the declarations that a node uses. A call uses one overload or constructor, and a name uses its symbol. */
function findUsedDeclarations(node, checker) {
  if (ts.isCallOrNewExpression(node)) return [checker.getResolvedSignature(node)?.declaration].filter(Boolean);
  if (!ts.isIdentifier(node) && !ts.isStringLiteralLike(node)) return [];
  return [checker.getSymbolAtLocation(node), ...findImpliedMembers(node, checker)].flatMap((found) => {
    const symbol = found && found.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
    const declarations = symbol?.declarations?.filter((declaration) => !ts.isSourceFile(declaration)) ?? [];
    // A name is public if any of its declarations is, such as one overload or a getter.
    return declarations.every(isInternal) ? declarations : [];
  });
}

/**
 * Lists where an optional plugin uses an internal declaration from outside its own folder.
 * `files` are paths from `root`. Files outside the optional plugins are ignored.
 */
export function checkInternalMembers(root, files) {
  const pluginFiles = files.filter((file) => optionalPluginOf(file) && file.endsWith('.ts'));
  const options = { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ESNext, types: [] };
  const program = ts.createProgram(
    pluginFiles.map((file) => join(root, file)),
    options,
  );
  const checker = program.getTypeChecker();
  const problems = new Set();
  for (const file of pluginFiles) {
    const source = program.getSourceFile(join(root, file));
    const visit = (node) => {
      for (const declaration of findUsedDeclarations(node, checker).filter(isInternal)) {
        const owner = relative(root, declaration.getSourceFile().fileName).replaceAll('\\', '/');
        if (optionalPluginOf(owner) === optionalPluginOf(file)) continue;
        const line = source.getLineAndCharacterOfPosition(node.getStart()).line + 1;
        const name = declaration.name?.getText() ?? 'a constructor';
        problems.add(
          `${file}:${line}: uses ${name}, which is @internal in ${owner}. A plugin may use only the public API`,
        );
      }
      ts.forEachChild(node, visit);
    };
    visit(source);
  }
  return [...problems];
}
