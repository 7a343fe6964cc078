import { readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** Writes the declaration files that the clone's entry points reach into one file, without their comments. */
export function freezeDeclarations(clone, folder) {
  const { exports } = JSON.parse(readFileSync(join(clone, 'package.json'), 'utf8'));
  const paths = new Set(Object.values(exports).flatMap(({ types }) => (types ? posix.normalize(types) : [])));
  const sections = [];
  for (const path of paths) {
    const text = readFileSync(join(clone, path), 'utf8');
    for (const { fileName } of ts.preProcessFile(text).importedFiles)
      if (fileName.startsWith('.')) paths.add(posix.join(path, '..', fileName.replace(/\.js$/, '.d.ts')));
    sections.push(`// FILE ${path}\n${printer.printFile(ts.createSourceFile(path, text, ts.ScriptTarget.Latest))}`);
  }
  writeFileSync(join(folder, 'declarations.txt'), sections.sort().join(''));
}
