import { createHash } from 'node:crypto';
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, extname, join, posix, relative, sep } from 'node:path';
import type { OnResolveArgs, OnResolveResult, Plugin } from 'esbuild';
import { CODE_FOLDER, PUBLIC } from './project.js';
import { decodePath, EXTERNAL_URL, urlOf } from './urls.js';

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Names a copy after its file and its content, with only characters that need no escaping in a URL. */
function nameCopy(file: string): string {
  const hash = createHash('sha256').update(readFileSync(file)).digest('hex').slice(0, 8);
  return `${basename(file, extname(file))}-${hash}${extname(file)}`.replace(/[^\w.-]/g, '_');
}

/**
 * An esbuild plugin that finds the files that style sheets name. A public file is used where it is. Any other file is
 * added to `copies`, which maps a path in the site to a file on disk.
 */
export function cssFiles(root: string, publicFiles: ReadonlyMap<string, string>, copies: Map<string, string>): Plugin {
  const publicPaths = new Map([...publicFiles].map(([path, file]) => [file, path]));

  /** Looks beside the style sheet and in `public/`. For a path with a leading slash, `public/` comes first. */
  function findFile(path: string, folder: string): string | undefined {
    const publicFile = publicFiles.get(posix.join('/', path).slice(1));
    const candidates = path.startsWith('/') ? [publicFile, join(root, path)] : [join(folder, path), publicFile];
    return candidates.find((file) => file && isFile(file));
  }

  function linkTo(file: string, suffix: string): OnResolveResult {
    const real = realpathSync(file);
    const publicPath = publicPaths.get(real);
    if (publicPath) return { path: `../${urlOf(publicPath)}${suffix}`, external: true };
    const shown = relative(root, file).replaceAll(sep, '/');
    if (basename(real).startsWith('.') || shown.startsWith(`${PUBLIC}/`))
      return { errors: [{ text: `${shown} is not published, because it is a dot file or behind a skipped link` }] };
    const name = nameCopy(real);
    copies.set(`${CODE_FOLDER}/${name}`, real);
    return { path: `./${name}${suffix}`, external: true };
  }

  return {
    name: 'css-files',
    setup(build) {
      async function resolveUrl({ path: url, resolveDir }: OnResolveArgs): Promise<OnResolveResult> {
        if (EXTERNAL_URL.test(url)) return { path: url, external: true };
        const suffix = /[?#].*/s.exec(url)?.[0] ?? '';
        const path = decodePath(url);
        let file = findFile(path, resolveDir);
        if (!file && !/^[./]/.test(path))
          file = (await build.resolve(path, { resolveDir, kind: 'import-statement' })).path;
        if (file) return linkTo(file, suffix);
        const place = path.startsWith('/') ? "in the game's folder" : 'beside this style sheet';
        return { errors: [{ text: `There is no file "${path}" ${place} or in ${PUBLIC}/` }] };
      }

      build.onResolve({ filter: /^/ }, (args) => {
        if (args.kind === 'url-token') return resolveUrl(args);
        if (args.kind !== 'import-rule' || EXTERNAL_URL.test(args.path)) return undefined;
        const file = findFile(decodePath(args.path), args.resolveDir);
        return file ? { path: realpathSync(file) } : undefined;
      });
    },
  };
}
