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

/**
 * Members that the original lacks, on classes that pages extend. A subclass may have its own `_render` or `_picture`,
 * so the script gives ours names that no page has.
 */
const OWN_MEMBERS = `picture plainDraw isCurrent isStage matrixUnder currentImage margins inForce step placed pass follow
  framerate synchedPosition render targetOf gatherer batcher drawObjects use remember keepResults clear itemsByLoader
  schedule isOrderedScript dropLoader hasArrived sendFileEvent goOn announceDue announce enqueue ownShare loadFiles
  lapStart updateLevels isRunning playback setPart laps begin silence after endLap timer wait keep owners`;

/** howler's own, which are renamed only to save room. */
const HOWLER_MEMBERS = `counter html5AudioPool howls canPlayEvent navigator webAudio getSoundIds soundById obtainHtml5Audio
  releaseHtml5Audio autoplay endTimers playLock inactiveSound playStart clearTimer rateSeek cleanBuffer
  clearSound errorFn loadFn endFn drain errorListener loadListener endListener`;

/** A name in a string is not renamed, so none of these may be used in one. */
const RENAMED = `${OWN_MEMBERS} ${HOWLER_MEMBERS}`.split(/\s+/).map((name) => `_${name}`);

/** The original does without these, so old games use the names for things of their own. The script keeps the browser's. */
const BUILT_INS = ['Audio', 'Map', 'Set', 'Proxy', 'Reflect', 'URL'];

/** How dist/createjs.js is bundled. It must be no larger than the original. */
export const DROP_IN = {
  entryPoints: ['createjs/script.ts'],
  plugins: [trimHowler, trimShaders],
  mangleProps: new RegExp(`^(${RENAMED.join('|')})$`),
  mangleCache: Object.fromEntries(RENAMED.map((name, index) => [name, `_$${index.toString(36)}`])),
  // This also keeps "use strict" from the top of the file, where it would apply to any script that is joined on.
  banner: { js: `!function (${BUILT_INS}) {` },
  footer: { js: `}(${BUILT_INS.map((name) => `globalThis.${name}`)});` },
};

/** terser finds some 3% that esbuild leaves. */
export const squeeze = async (code) => (await minify(code, { ecma: 2022 })).code;
