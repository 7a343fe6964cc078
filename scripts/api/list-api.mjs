import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const isOurs = (node) =>
  /\/dist\/esm\//.test(node.getSourceFile().fileName) &&
  !/\/node_modules\/.*\/dist\/esm\//.test(node.getSourceFile().fileName);
const isTopLevel = (node) => ts.isSourceFile(ts.isVariableDeclaration(node) ? node.parent.parent.parent : node.parent);

/** Without what changes when a file moves. */
function print(node) {
  const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  return `${ts.isVariableDeclaration(node) ? 'const ' : ''}${text}`
    .replace(/^(export )?(declare )?/, '')
    .replace(/import\("[^"]+"\)\./g, '')
    .replace(/^ *#private;\n/m, '')
    .replace(/^ +/gm, (indent) => indent.slice(indent.length / 2));
}

/** Every export's declaration, and then those of the types that they mention, which a program depends on just as much. */
export function listApi({ exported, symbolAt }) {
  const seen = new Set(exported.map(({ symbol }) => symbol));
  const follow = (node) => {
    const symbol = ts.isIdentifier(node) && symbolAt(node);
    if (symbol?.declarations?.every((own) => !ts.isSourceFile(own) && isOurs(own) && isTopLevel(own))) seen.add(symbol);
    ts.forEachChild(node, follow);
  };
  for (const symbol of seen) symbol.declarations.forEach(follow);
  const textOf = ({ declarations }) => declarations.map(print).join('\n');
  const lines = [
    '// The public API, less its comments. `npm run api` writes it, and a test compares it with the build.',
  ];
  for (const [index, { name, from, isType, symbol }] of exported.entries()) {
    if (from !== exported[index - 1]?.from) lines.push(`\n// ${from}\n`);
    const note = `${name === symbol.name ? '' : `/* as ${name} */ `}${isType && symbol.flags & ts.SymbolFlags.Value ? '/* type only */ ' : ''}`;
    lines.push(note + textOf(symbol));
  }
  const mentioned = [...seen].filter((symbol) => !exported.some((one) => one.symbol === symbol));
  const sorted = mentioned.map((symbol) => `${symbol.name}\0${textOf(symbol)}`).sort();
  return `${[...lines, '\n// Mentioned above, but not exported\n', ...sorted.map((entry) => entry.split('\0')[1])].join('\n')}\n`;
}
