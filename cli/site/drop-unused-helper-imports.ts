import { posix } from 'node:path';
import type { Metafile } from 'esbuild';

/**
 * esbuild puts its own helper functions, which wrap CommonJS modules such as howler, in a chunk. It makes every entry
 * import that chunk, even an entry that calls no helper. The chunk has no side effects, so this function removes those
 * imports from `files` and from the metafile, which saves a request at startup. It expects minified code.
 */
export function dropUnusedHelperImports(files: Map<string, Uint8Array>, { outputs }: Metafile): void {
  const helperChunks = Object.keys(outputs).filter((path) => {
    const { inputs, imports, entryPoint } = outputs[path];
    return path.endsWith('.js') && !entryPoint && imports.length === 0 && Object.keys(inputs).length === 0;
  });
  for (const helpers of helperChunks) {
    const bareImport = `import"./${posix.basename(helpers)}";`;
    for (const [path, output] of Object.entries(outputs)) {
      if (!output.imports.some((other) => other.path === helpers)) continue;
      const code = new TextDecoder().decode(files.get(path));
      if (!code.includes(bareImport)) continue;
      files.set(path, new TextEncoder().encode(code.replace(bareImport, '')));
      output.imports = output.imports.filter((other) => other.path !== helpers);
    }
  }
}
