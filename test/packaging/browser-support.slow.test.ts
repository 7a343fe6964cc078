// Checks the oldest browsers that the README names, and the fallbacks in docs/browsers.md, against MDN's data.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { folderWith, fromRoot } from '../support/files.js';
import { compareVersions, firstVersion, isFeature } from './compat/compat-data.js';
import { findFeatures } from './compat/find-features.js';
import { SYNTAX_KEYS } from './compat/syntax-features.js';

const read = (path) => readFileSync(fromRoot(path), 'utf8');

const [statement, chrome, firefox, safari] = /Chrome and Edge (\d+), Firefox (\d+) and Safari ([\d.]*\d)/.exec(
  read('README.md'),
);
const FAMILIES = [
  [chrome, ['chrome', 'chrome_android', 'edge']],
  [firefox, ['firefox', 'firefox_android']],
  [safari, ['safari', 'safari_ios']],
];

/** The rows of the table of fallbacks. A key also stands for the keys below it. A row that names no file allows any. */
const FALLBACKS = read('docs/browsers.md')
  .split('\n')
  .filter((line) => line.startsWith('| `'))
  .flatMap((line) => {
    const [keys, files] = line
      .split('|')
      .slice(1)
      .map((cell) => cell.match(/(?<=`)[\w.-]+(?=`)/g) ?? []);
    return keys.map((key) => ({ key, files }));
  });

const isUnder = (key, parent) => key === parent || key.startsWith(`${parent}.`);
const hasFallback = (key, file) =>
  FALLBACKS.some((row) => isUnder(key, row.key) && (row.files.length === 0 || row.files.includes(basename(file))));

/** Names each supported browser that lacks a feature in its oldest supported version. */
const browsersWithout = (key) =>
  FAMILIES.flatMap(([oldest, browsers]) =>
    browsers
      .filter((browser) => compareVersions(firstVersion(key, browser), oldest) > 0)
      .map((browser) => `${browser} ${firstVersion(key, browser)}`),
  );

const requiredUses = (features) =>
  [...features].flatMap(([key, files]) =>
    [...files].filter((file) => !hasFallback(key, file)).map((file) => ({ key, file })),
  );

const tooNew = (features) =>
  requiredUses(features)
    .map((use) => ({ ...use, needs: browsersWithout(use.key).join(', ') }))
    .filter(({ needs }) => needs);

let shipped;

beforeAll(() => {
  shipped = findFeatures(
    ['index.ts', 'plugin.ts', 'createjs/index.ts'].map((path) => fromRoot(path)),
    ['dist/kinora.js', 'dist/createjs.js'].map((path) => fromRoot(path)),
  );
});

test('the oldest supported browsers have every feature that is used without a fallback', () => {
  expect(tooNew(shipped), 'Avoid these, or add a fallback and list it in docs/browsers.md').toEqual([]);
});

test.each(FAMILIES)('%s is the oldest version that has all of those features, in %j', (oldest, browsers) => {
  const versions = requiredUses(shipped).flatMap(({ key }) => browsers.map((browser) => firstVersion(key, browser)));
  expect(versions.sort(compareVersions).at(-1)).toBe(oldest);
});

test('the manual names the same versions as the README, and they can all run the compositor', () => {
  expect(read('docs/browsers.md')).toContain(statement);
  expect(browsersWithout('webassembly.fixed-width-SIMD')).toEqual([]);
});

test('each listed fallback is for a feature that is used, and that a supported browser lacks', () => {
  const isNeeded = (row) => [...shipped.keys()].some((key) => isUnder(key, row.key) && browsersWithout(key).length > 0);
  expect(FALLBACKS.filter((row) => !isNeeded(row))).toEqual([]);
});

test('the data knows every key that the search for syntax can report', () => {
  expect(SYNTAX_KEYS.filter((key) => !isFeature(key))).toEqual([]);
});

test('a newer feature is reported, however the code names it', () => {
  const planted = {
    'javascript.builtins.Array.toSorted': '[2, 1].toSorted()',
    'javascript.builtins.TypedArray.toReversed': 'new Float32Array(1).toReversed()',
    'javascript.builtins.Promise.withResolvers':
      '(Promise as PromiseConstructor & { withResolvers(): void }).withResolvers()',
    'javascript.builtins.Intl.Segmenter': 'new Intl.Segmenter()',
    'javascript.builtins.RegExp.unicodeSets': '/[a]/v',
    'javascript.statements.import.import_attributes': `import './data.json' with { type: 'json' }`,
    'api.AbortSignal.any_static': 'AbortSignal.any([])',
    'api.Window.requestIdleCallback': 'requestIdleCallback(() => {})',
    'api.CanvasRenderingContext2D.letterSpacing': `document.createElement('canvas').getContext('2d')?.letterSpacing`,
    'api.Element.checkVisibility': 'const { checkVisibility } = document.body',
    'api.Element.ariaLabel': `document.body[Math.random() ? 'ariaLabel' : 'id'] = ''`,
    'api.HTMLElement.popover': `Object.assign(document.body, { popover: 'auto' })`,
    'api.Element.scrollend_event': `document.body.addEventListener('scrollend', () => {})`,
    'api.Element.attachShadow.options_clonable_parameter': `document.body.attachShadow({ mode: 'open', clonable: true })`,
    'css.properties.text-wrap': `document.body.style.textWrap = 'balance'`,
    'css.properties.content-visibility': `Object.assign(document.body.style, { contentVisibility: 'auto' })`,
    'css.properties.field-sizing': `document.body.style.setProperty('field-sizing', 'content')`,
    'css.properties.grid-template-rows.subgrid': `document.body.style.cssText = 'top:0;grid-template-rows:subgrid'`,
    'css.types.color.color-mix': `const mixed = 'a { color: color-mix(in srgb, red, blue) }'`,
    'css.selectors.has': `const parent = 'a:has(b) { top: 0 }'`,
    'css.selectors.nesting': `const nested = 'a { top: 0; & b { top: 0 } }'`,
    'css.at-rules.container': `const query = '@container (width > 1px) { a { top: 0 } }'`,
  };
  const file = join(folderWith({ 'planted.ts': Object.values(planted).join(';\n') }), 'planted.ts');
  const reported = tooNew(findFeatures([file])).map(({ key }) => key);
  expect(Object.keys(planted).filter((key) => !reported.includes(key))).toEqual([]);
});
