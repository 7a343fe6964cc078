import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

const gzippedSize = (path) => gzipSync(readFileSync(new URL(`../${path}`, import.meta.url)), { level: 9 }).length;

export function judgeSizes() {
  const [ours, original] = ['dist/createjs.js', 'node_modules/createjs/builds/1.0.0/createjs.min.js'].map(gzippedSize);
  const title = 'dist/createjs.js, gzipped';
  return [
    { title, wanted: `at most the original's ${original} bytes`, measured: `${ours} bytes`, met: ours <= original },
  ];
}
