import { existsSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import type { BuildFailure, BuildResult, Message, Metafile } from 'esbuild';
import { DetailedError } from '../command.js';
import { cssFiles } from './css-files.js';
import { dropUnusedHelperImports } from './drop-unused-helper-imports.js';
import { CODE_FOLDER, NOTICES, type Project } from './project.js';
import { PROXY_NAMESPACE, singleEngineChunk } from './single-engine-chunk.js';

export interface Bundle {
  /** The output files, keyed by their path in the site. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  /** The images and fonts that style sheets name outside `public/`: each path in the site, and its file on disk. */
  readonly copies: ReadonlyMap<string, string>;
  /** For each entry script, its output file and the style sheet that it imports. */
  readonly entries: ReadonlyMap<string, { readonly script: string; readonly styles?: string }>;
  /** The files that load with a page, as opposed to later through `import()`. */
  readonly atStart: ReadonlySet<string>;
  /** The absolute paths of the bundled source files. */
  readonly sources: readonly string[];
  readonly warnings: readonly string[];
}

async function linesOf({ esbuild }: Project, messages: Message[], kind: 'error' | 'warning'): Promise<string[]> {
  const texts = await esbuild.formatMessages(messages, { kind, color: false });
  return texts.flatMap((text) => text.trimEnd().replaceAll('\t', '  ').split(/\r?\n/));
}

function withStaticImports(paths: readonly string[], { outputs }: Metafile): Set<string> {
  const found = new Set(paths);
  for (const path of found) {
    for (const other of outputs[path].imports)
      if (other.kind === 'import-statement' && !other.external) found.add(other.path);
  }
  return found;
}

/**
 * Bundles scripts in memory, with shared chunks. File names contain a content hash, so caches cannot mix two builds.
 */
export async function bundle(
  project: Project,
  scripts: readonly string[],
  publicFiles: ReadonlyMap<string, string>,
  isProduction: boolean,
): Promise<Bundle> {
  const { root, esbuild } = project;
  const banner = `/*! This game includes bitecs (MPL-2.0). For all licences and sources, see ${NOTICES} beside this file. */`;
  const copies = new Map<string, string>();
  const built = await esbuild
    .build({
      absWorkingDir: root,
      entryPoints: scripts.map((script) => `./${script}`),
      outdir: CODE_FOLDER,
      entryNames: '[name]-[hash]',
      bundle: true,
      splitting: true,
      format: 'esm',
      target: 'es2022',
      minify: isProduction,
      sourcemap: !isProduction,
      banner: isProduction ? { js: banner } : {},
      plugins: [singleEngineChunk(root), cssFiles(root, publicFiles, copies)],
      logLevel: 'silent',
      metafile: true,
      write: false,
    })
    .catch(async (failure: BuildFailure) => {
      if (!failure.errors) throw failure;
      const needsInstall = existsSync(join(root, 'package.json')) && !existsSync(join(root, 'node_modules'));
      const advice = needsInstall ? '. Has "npm install" been run?' : '';
      throw new DetailedError(`the game does not build${advice}`, await linesOf(project, failure.errors, 'error'));
    });
  const { outputFiles, metafile, warnings } = built as BuildResult<{ metafile: true; write: false }>;
  const files = new Map(outputFiles.map(({ path, contents }) => [relative(root, path).replaceAll(sep, '/'), contents]));
  if (isProduction) dropUnusedHelperImports(files, metafile);
  const outputs = Object.entries(metafile.outputs);
  const entries = new Map<string, { script: string; styles?: string }>();
  for (const [script, { entryPoint, cssBundle }] of outputs) {
    if (entryPoint && scripts.includes(entryPoint)) entries.set(entryPoint, { script, styles: cssBundle });
  }
  const first = [...entries.values()].flatMap(({ script, styles }) => (styles ? [script, styles] : script));
  const used = outputs
    .flatMap(([, { inputs }]) => Object.keys(inputs))
    .filter((path) => !path.startsWith(PROXY_NAMESPACE));
  return {
    files,
    // Style sheets are read in parallel, so sorting makes the order repeatable.
    copies: new Map([...copies].sort()),
    entries,
    atStart: withStaticImports(first, metafile),
    sources: [...[...new Set(used)].map((path) => resolve(root, path)), ...copies.values()],
    warnings: await linesOf(project, warnings, 'warning'),
  };
}
