/**
 * Globals that the original CreateJS does not use, so old games often define their own under the same names. The script
 * is wrapped in a function that takes them as parameters, which keeps the browser's versions.
 */
const BUILT_INS = ['Map', 'Set', 'Proxy', 'Reflect', 'URL'];
/** howler calls `new Audio()` as soon as it loads, and by then `Audio` may already be a class of the game. */
const AUDIO = 'function () { return document.createElement("audio"); }';

/** The esbuild options for dist/createjs.js. */
export const DROP_IN = {
  entryPoints: ['createjs/script.ts'],
  // The wrapper also keeps "use strict" off the top of the file, where it would apply to any concatenated script.
  banner: { js: `!function (Audio,${BUILT_INS}) {` },
  footer: { js: `}(${AUDIO},${BUILT_INS.map((name) => `globalThis.${name}`)});` },
};
