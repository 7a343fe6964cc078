import ts from 'typescript';

/** The files whose code can run inside a step. */
const STEP_CODE = /^(engine|components|systems|plugins|assets\/tile-maps|games|template)\/.*\.ts$/;
/** These files only read the world, so they cannot change the result of a step. */
const EXCEPTIONS = [
  // The core's drawing code.
  /^(systems\/drawing\/|engine\/plugins\/list-quad-writer\.ts$)/,
  // A plugin's painters, which are recognised by their file names.
  /^plugins\/.+-painter\.ts$/,
  // The code of a game's web page, and the template's tests.
  /^games\/([^/]+\.ts$|[^/]+\/(main\.ts$|page\/))/,
  /^template\/(src\/main\.ts$|test\/)/,
];

/** The members of Math whose results ECMAScript specifies exactly. */
const EXACT_MATH = /^(abs|ceil|clz32|floor|fround|imul|max|min|round|sign|sqrt|trunc|[A-Z][A-Z\d_]*)$/;
const HOST_GLOBALS = new Set(
  `Date performance crypto Intl window document navigator location localStorage process globalThis fetch
  setTimeout setInterval requestAnimationFrame devicePixelRatio`.split(/\s+/),
);
/** These methods use Math's trigonometry, or depend on the host's locale. */
const INEXACT_METHODS = /^(rotate|fromRotation|angle|localeCompare|toLocale\w+)$/;
const POWER_OPERATORS = [ts.SyntaxKind.AsteriskAsteriskToken, ts.SyntaxKind.AsteriskAsteriskEqualsToken];

function findProblem(node) {
  if (POWER_OPERATORS.includes(node.kind)) return '** may differ between JavaScript engines. Use pow from kinora';
  if (!ts.isIdentifier(node)) return undefined;
  const { parent, text } = node;
  if (parent.name === node && !ts.isShorthandPropertyAssignment(parent)) {
    const isCalled = ts.isPropertyAccessExpression(parent) && parent.parent.expression === parent;
    return isCalled && INEXACT_METHODS.test(text) ? `${text} may give different results on different hosts` : undefined;
  }
  if (HOST_GLOBALS.has(text)) return `${text} depends on the host. Pass what the step needs from it as input`;
  if (text !== 'Math' || (ts.isPropertyAccessExpression(parent) && EXACT_MATH.test(parent.name.text))) return undefined;
  return `${ts.isPropertyAccessExpression(parent) ? parent.getText() : text} may differ between runs or engines. Use world.random() or kinora's maths functions`;
}

/** Lists the code in a file that could make a step give a different result on another host. */
export function checkDeterminism(file, text) {
  if (!STEP_CODE.test(file) || EXCEPTIONS.some((pattern) => pattern.test(file))) return [];
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const problems = [];
  const visit = (node) => {
    const problem = findProblem(node);
    if (problem) problems.push(`${file}:${source.getLineAndCharacterOfPosition(node.getStart()).line + 1}: ${problem}`);
    ts.forEachChild(node, visit);
  };
  visit(source);
  return problems;
}
