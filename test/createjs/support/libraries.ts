import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { DROP_IN } from '../../../scripts/build/drop-in.mjs';
import { fromRoot } from '../../support/files.js';

const scripts = {
  original: readFileSync(fromRoot('node_modules/createjs/builds/1.0.0/createjs.min.js'), 'utf8'),
  // `npm test` has just built the script that is shipped. A run of single files takes the source as it is now.
  ours:
    import.meta.env.MODE === 'built'
      ? readFileSync(fromRoot('dist/createjs.js'), 'utf8')
      : (await build({ ...DROP_IN, absWorkingDir: fromRoot(), bundle: true, write: false })).outputFiles[0].text,
};

/** The text of each script that a page might load. The original is only ever run. */
export const libraries = () => scripts;
