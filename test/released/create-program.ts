import ts from 'typescript';

const parsed = new Map<string, ts.SourceFile>();

/**
 * A strict TypeScript program in which the texts in `virtual`, by path, stand in for files on disk.
 * `entryPointsFor(importer)` gives the declaration file of each entry point, such as `kinora/node`, for that importer.
 */
export function createProgram(roots, virtual: Map<string, string>, entryPointsFor = (_importer) => ({}), more = {}) {
  const options = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ['lib.es2023.d.ts', 'lib.dom.d.ts', 'lib.dom.iterable.d.ts'],
    types: [],
    strict: true,
    verbatimModuleSyntax: true,
    skipLibCheck: true,
    noEmit: true,
    ...more,
  };
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  host.directoryExists = undefined;
  host.fileExists = (path) => virtual.has(path) || ts.sys.fileExists(path);
  host.getSourceFile = (path, version) => {
    if (virtual.has(path)) return ts.createSourceFile(path, virtual.get(path), version);
    if (!parsed.has(path)) parsed.set(path, ts.createSourceFile(path, ts.sys.readFile(path) ?? '', version));
    return parsed.get(path);
  };
  host.resolveModuleNameLiterals = (literals, importer) =>
    literals.map(({ text }) => {
      const resolvedFileName = entryPointsFor(importer)[text];
      if (resolvedFileName) return { resolvedModule: { resolvedFileName, extension: ts.Extension.Dts } };
      return ts.resolveModuleName(text, importer, options, host);
    });
  return ts.createProgram(roots, options, host);
}
