import ts from 'typescript';

const isTypeQuery = (node) => ts.isTypeQueryNode(node) || (ts.isImportTypeNode(node) && node.isTypeOf);

/** Matches `const Stage: typeof Own`, `static Arc: typeof Own` and `type Alias = Own`. Each gives `Own` a public name. */
function givesPublicName(identifier) {
  const type = identifier.parent;
  if (type.parent.type !== type || type.typeArguments) return false;
  if (!isTypeQuery(type)) return ts.isTypeAliasDeclaration(type.parent);
  return [ts.isVariableDeclaration, ts.isPropertyDeclaration, ts.isPropertySignature].some((is) => is(type.parent));
}

/** A program uses the members of a base type through the type that extends it. */
const isBaseType = (identifier) => ts.isHeritageClause(identifier.parent.parent);

/** Matches `...values: Tuple`. A program passes the members of the tuple as separate arguments. */
const isRestParameter = (identifier) =>
  ts.isParameter(identifier.parent.parent) && identifier.parent.parent.dotDotDotToken;

/** Matches `WithoutFields<typeof Data, 'secret'>`, which is the public form of a component with private fields. */
function isComponentWithPrivateFields(identifier) {
  const { parent } = identifier.parent;
  return isTypeQuery(identifier.parent) && (parent.typeName ?? parent.qualifier)?.text === 'WithoutFields';
}

/** Lists the names that the public API mentions, but that a program cannot write down. It takes `readApi`'s result. */
export function findMissingExports({ unexported }) {
  const needsName = (identifier) =>
    ![isBaseType, isRestParameter, isComponentWithPrivateFields].some((is) => is(identifier));
  return [...unexported]
    .filter(([, mentions]) => !mentions.some(givesPublicName) && mentions.some(needsName))
    .map(([{ name }]) => name)
    .sort();
}
