import { readFile } from 'node:fs/promises';
import ts from 'typescript';

/**
 * What the drop-in never needs of howler's core, by the object that has it. It makes its own context, decodes for itself
 * and steers each voice's nodes, as createjs/sound/howler-core.ts sets up.
 */
const UNUSED = {
  'HowlerGlobal.prototype': 'mute stop unload codecs _setup _setupCodecs _unlockAudio _autoSuspend _autoResume',
  'Howl.prototype': 'pause mute volume fade _startFadeInterval _stopFade loop rate seek playing duration',
  '': 'loadBuffer safeXhrSend decodeAudioData loadSound setupAudioContext',
};

/** Empties those functions. A bundler cannot tell that they are unused, and they are a third of howler. */
function trim(text) {
  const left = new Set(
    Object.entries(UNUSED).flatMap(([owner, names]) => names.split(' ').map((name) => `${owner}#${name}`)),
  );
  const bodies = [];
  const visit = (node) => {
    const owner = ts.isPropertyAssignment(node) ? node.parent.parent.left?.getText() : '';
    if (node.initializer?.body && left.delete(`${owner}#${node.name.text}`)) bodies.push(node.initializer.body);
    else ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('howler.js', text, ts.ScriptTarget.Latest, true));
  if (left.size > 0)
    throw new Error(`howler no longer has ${[...left].join(', ')}. Review scripts/build/trim-howler.mjs`);
  return bodies.reduceRight((rest, { pos, end }) => `${rest.slice(0, pos)}{}${rest.slice(end)}`, text);
}

/** An esbuild plugin for dist/createjs.js. */
export const trimHowler = {
  name: 'trim-howler',
  setup(build) {
    build.onLoad({ filter: /howler\.core\.js$/ }, async ({ path }) => ({
      contents: trim(await readFile(path, 'utf8')),
    }));
  },
};
