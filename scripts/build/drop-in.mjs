import { readFile } from 'node:fs/promises';
import { minify } from 'terser';
import { trimHowler } from './trim-howler.mjs';

/** Takes comments and indents out of the GLSL, which is text to a minifier. */
const trimShaders = {
  name: 'trim-shaders',
  setup(build) {
    build.onLoad({ filter: /webgl[\\/]shaders\.ts$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replace(/\n\s*(\/\/.*\n\s*)*/g, '\n'),
      loader: 'ts',
    }));
  },
};

/** How dist/createjs.js is bundled. It must be no larger than the original. */
export const DROP_IN = { entryPoints: ['createjs/script.ts'], plugins: [trimHowler, trimShaders] };

/** terser finds some 3% that esbuild leaves. */
export const squeeze = async (code) => (await minify(code, { ecma: 2022 })).code;
