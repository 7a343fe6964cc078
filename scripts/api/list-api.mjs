import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** Prints a declaration without its comments and import paths, so that moving a file does not change the text. */
function print(node) {
  const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  return `${ts.isVariableDeclaration(node) ? 'const ' : ''}${text}`
    .replace(/^(export )?(declare )?/, '')
    .replace(/import\("[^"]+"\)\./g, '')
    .replace(/^ *#private;\n/m, '')
    .replace(/^ +/gm, (indent) => indent.slice(indent.length / 2));
}

/** A symbol has several declarations if it is overloaded, or is extended by declaration merging. */
const printSymbol = ({ declarations }) => declarations.map(print).join('\n');

/**
 * Returns the text of public-api.txt: the declaration of every export, and then the unexported declarations that the
 * exports mention. Programs depend on those just as much.
 */
export function listApi({ exported, unexported }) {
  const lines = [
    '// The public API without its comments. `npm run api` writes this file, and a test compares it with the build.',
  ];
  for (const [index, { name, from, isType, symbol }] of exported.entries()) {
    if (from !== exported[index - 1]?.from) lines.push(`\n// ${from}\n`);
    const aliasNote = name === symbol.name ? '' : `/* as ${name} */ `;
    const typeNote = isType && symbol.flags & ts.SymbolFlags.Value ? '/* type only */ ' : '';
    lines.push(aliasNote + typeNote + printSymbol(symbol));
  }
  const sorted = [...unexported.keys()].map((symbol) => `${symbol.name}\0${printSymbol(symbol)}`).sort();
  lines.push('\n// Mentioned above, but not exported\n', ...sorted.map((entry) => entry.split('\0')[1]));
  return `${lines.join('\n')}\n`;
}
