import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { fromRoot } from '../../support/files.js';

let scripts;

/** The text of each script that a page might load. The original is only ever run. */
export function libraries() {
  scripts ??= {
    original: readFileSync(fromRoot('node_modules/createjs/builds/1.0.0/createjs.min.js'), 'utf8'),
    ours: buildSync({ entryPoints: [fromRoot('createjs/script.ts')], bundle: true, write: false }).outputFiles[0].text,
  };
  return scripts;
}
