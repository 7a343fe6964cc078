import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { fromRoot } from '../support/files.js';

/** Whole programs, which tests in cli/ follow as a reader would. */
const FOLLOWED_ELSEWHERE = ['tutorial.md'];

/** Every block of code in the manual. */
export const BLOCKS = readdirSync(fromRoot('docs'))
  .filter((page) => !FOLLOWED_ELSEWHERE.includes(page))
  .flatMap((page) => {
    const text = readFileSync(fromRoot('docs', page), 'utf8');
    return [...text.matchAll(/^```(\w*)\n([\s\S]*?)^```/gm)].map(({ 1: language, 2: code, index }) => ({
      place: `${page}:${text.slice(0, index).split('\n').length}`,
      language,
      code,
    }));
  })
  // packaging/plugin-package.slow.test.ts joins these into files, and builds them as a package.
  .filter(({ place, code }) => !(place.startsWith('plugins.md') && /^\/\/ \S+\.ts\n/.test(code)));

function namesIn(node, wanted, names = new Set()) {
  if (ts.isIdentifier(node) && wanted(node)) names.add(node.text);
  ts.forEachChild(node, (child) => void namesIn(child, wanted, names));
  return names;
}

const isUse = (node) => node.parent.name !== node || ts.isShorthandPropertyAssignment(node.parent);

/** Makes a module of an example. What it uses and does not define comes from Kinora, or else from props.ts. */
export function moduleOf(code, exported, props) {
  const file = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  const imports = file.statements.filter(ts.isImportDeclaration);
  const body = file.statements.filter((statement) => !imports.includes(statement));
  const imported = new Set(imports.flatMap((statement) => [...namesIn(statement, () => true)]));
  const defined = body
    .flatMap(
      (statement) =>
        statement.declarationList?.declarations ?? (ts.isFunctionDeclaration(statement) ? [statement] : []),
    )
    .flatMap(({ name, initializer, body }) => (ts.isIdentifier(name) && (initializer || body) ? name.text : []));
  const used = [...namesIn(file, isUse)].filter((name) => !imported.has(name) && !defined.includes(name));
  const inNode =
    /kinora\/(node|testing)/.test(code) || used.some((name) => /node|testing/.test(exported.get(name)?.from ?? ''));
  const importOf = (name) =>
    `import ${exported.get(name).isType ? 'type ' : ''}{ ${name} } from '${exported.get(name).from}';`;
  const text = [
    ...imports.map((statement) => statement.getText()),
    ...used.filter((name) => exported.has(name)).map(importOf),
    `import { ${inNode ? 'createHeadlessGame' : 'createGame'} as $create } from '${inNode ? 'kinora/node' : 'kinora'}';`,
    `import { createProps, exercise } from '../../test/docs/props.js';`,
    'export default async function example() {',
    'const $props = await createProps((options) => $create({ ...options, autoStart: false }));',
    `const { ${used.filter((name) => props.includes(name) && !exported.has(name))} } = $props;`,
    code.includes('#instructions') ? '$props.element;' : '',
    `{\n${body.map((statement) => statement.getText()).join('\n')}\nawait exercise($props.game, [${defined}]);\n}}`,
  ];
  return { text: text.join('\n'), inNode };
}
