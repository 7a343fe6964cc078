// Finds the syntax of ES2018 and later that a node uses. The build lowers what is newer than ES2022, except patterns.
import ts from 'typescript';

const { SyntaxKind } = ts;

const isPrivate = (node) => Boolean(node.name) && ts.isPrivateIdentifier(node.name);
const isStatic = (node) => node.modifiers?.some(({ kind }) => kind === SyntaxKind.StaticKeyword);
const hasOperator = (kind) => (node) => node.operatorToken?.kind === kind;

const SYNTAX = {
  'classes.private_class_fields': (node) => ts.isPropertyDeclaration(node) && isPrivate(node),
  'classes.private_class_fields_in': (node) =>
    hasOperator(SyntaxKind.InKeyword)(node) && ts.isPrivateIdentifier(node.left),
  'classes.private_class_methods': (node) => ts.isFunctionLike(node) && isPrivate(node),
  'classes.public_class_fields': (node) => ts.isPropertyDeclaration(node) && !isPrivate(node),
  'classes.static.class_fields': (node) => ts.isPropertyDeclaration(node) && isStatic(node),
  'classes.static.initialization_blocks': ts.isClassStaticBlockDeclaration,
  'builtins.BigInt': ts.isBigIntLiteral,
  'operators.await.top_level': (node) => ts.isAwaitExpression(node) && !ts.findAncestor(node, ts.isFunctionLike),
  'operators.import': (node) => node.kind === SyntaxKind.ImportKeyword,
  'operators.import_meta': (node) => node.keywordToken === SyntaxKind.ImportKeyword,
  'operators.logical_and_assignment': hasOperator(SyntaxKind.AmpersandAmpersandEqualsToken),
  'operators.logical_or_assignment': hasOperator(SyntaxKind.BarBarEqualsToken),
  'operators.nullish_coalescing': hasOperator(SyntaxKind.QuestionQuestionToken),
  'operators.nullish_coalescing_assignment': hasOperator(SyntaxKind.QuestionQuestionEqualsToken),
  'operators.optional_chaining': ts.isOptionalChain,
  'statements.for_await_of': (node) => Boolean(node.awaitModifier),
  'statements.import.import_attributes': ts.isImportAttributes,
};

/** Each is tested against a whole literal, with its slashes and flags. */
const PATTERN_SYNTAX = {
  'regular_expressions.lookbehind_assertion': /\(\?<[=!]/,
  'regular_expressions.modifier': /\(\?[ims-]+:/,
  'regular_expressions.named_capturing_group': /\(\?<\w/,
  'regular_expressions.unicode_character_class_escape': /\\p\{/i,
  'builtins.RegExp.dotAll': /\/\w*s\w*$/,
  'builtins.RegExp.hasIndices': /\/\w*d\w*$/,
  'builtins.RegExp.unicodeSets': /\/\w*v\w*$/,
};

function patternOf(node) {
  if (ts.isRegularExpressionLiteral(node)) return node.text;
  if (node.expression?.text !== 'RegExp' || !node.arguments?.length) return '';
  return `/${node.arguments[0].getText()}/${node.arguments[1]?.text ?? ''}`;
}

export const SYNTAX_KEYS = Object.keys({ ...SYNTAX, ...PATTERN_SYNTAX }).map((key) => `javascript.${key}`);

export function syntaxFeaturesOf(node) {
  const pattern = patternOf(node);
  return [
    ...Object.keys(SYNTAX).filter((key) => SYNTAX[key](node)),
    ...(pattern ? Object.keys(PATTERN_SYNTAX).filter((key) => PATTERN_SYNTAX[key].test(pattern)) : []),
  ].map((key) => `javascript.${key}`);
}
