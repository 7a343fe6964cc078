import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { trimHowler } from '../../../scripts/build/trim-howler.mjs';
import { fromRoot } from '../../support/files.js';

const entryPoints = [fromRoot('createjs/script.ts')];
const scripts = {
  original: readFileSync(fromRoot('node_modules/createjs/builds/1.0.0/createjs.min.js'), 'utf8'),
  ours: (await build({ entryPoints, plugins: [trimHowler], bundle: true, write: false })).outputFiles[0].text,
};

/** The text of each script that a page might load. The original is only ever run. */
export const libraries = () => scripts;
