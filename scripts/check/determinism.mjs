import ts from 'typescript';

/** Code that can run inside a step. Drawing and a game's page only read the world. */
const IN_A_STEP = /^(engine|components|systems|plugins|assets\/tile-maps|games|template)\/.*\.ts$/;
const OUTSIDE_STEPS =
  /^(systems\/drawing\/|engine\/plugins\/list-quad-writer\.ts$|plugins\/particles\/particle-painter\.ts$|template\/(src\/main\.ts$|test\/)|games\/([^/]+\.ts$|[^/]+\/(main\.ts$|page\/)))/;

/** The members of Math whose results the language fixes exactly. */
const EXACT = /^(abs|ceil|clz32|floor|fround|imul|max|min|round|sign|sqrt|trunc|[A-Z][A-Z\d_]*)$/;
const HOST = new Set(
  `Date performance crypto Intl window document navigator location localStorage process globalThis fetch
  setTimeout setInterval requestAnimationFrame devicePixelRatio`.split(/\s+/),
);
/** These use Math's trigonometry, or the host's language. */
const INEXACT_METHODS = /^(rotate|fromRotation|angle|localeCompare|toLocale\w+)$/;
const POWERS = [ts.SyntaxKind.AsteriskAsteriskToken, ts.SyntaxKind.AsteriskAsteriskEqualsToken];

function faultOf(node) {
  if (POWERS.includes(node.kind)) return '** may differ between JavaScript engines. Use pow from kinora';
  if (!ts.isIdentifier(node)) return undefined;
  const { parent, text } = node;
  if (parent.name === node && !ts.isShorthandPropertyAssignment(parent)) {
    const isCalled = ts.isPropertyAccessExpression(parent) && parent.parent.expression === parent;
    return isCalled && INEXACT_METHODS.test(text) ? `${text} may differ between hosts` : undefined;
  }
  if (HOST.has(text)) return `${text} belongs to the host. Its facts must come in as input`;
  if (text !== 'Math' || (ts.isPropertyAccessExpression(parent) && EXACT.test(parent.name.text))) return undefined;
  return `${ts.isPropertyAccessExpression(parent) ? parent.getText() : text} may differ between runs or engines. Use kinora's own`;
}

/** Lists what could make a step come out differently on another host. */
export function checkDeterminism(file, text) {
  if (!IN_A_STEP.test(file) || OUTSIDE_STEPS.test(file)) return [];
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const faults = [];
  const visit = (node) => {
    const fault = faultOf(node);
    if (fault) faults.push(`${file}:${source.getLineAndCharacterOfPosition(node.getStart()).line + 1}: ${fault}`);
    ts.forEachChild(node, visit);
  };
  visit(source);
  return faults;
}
