// Mounts games in React's development build, with the function that the manual gives for it.
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { BLOCKS } from '../docs/examples.js';
import { useBrowser } from '../support/browser.js';

const example = BLOCKS.find(({ code }) => code.startsWith('function mountGame')).code;
const site = useBrowser({
  source: `
    import { createGame } from 'kinora';
    export * as React from 'react';
    export { flushSync } from 'react-dom';
    export { createRoot } from 'react-dom/client';
    export ${transformSync(example, { loader: 'ts' }).code}`,
});

/** Runs in the page. `show` mounts or unmounts a component that has a game, and `log` lists what happened. */
function defineApp(place, options) {
  document.body.innerHTML = '<main></main>';
  const log = [];
  const controls = K.defineControls({ actions: { jump: ['Space'] } });
  const scene = K.defineScene({
    assets: { red: 'red.png' },
    setup(world, art) {
      log.push('setup');
      redSquare(world, art);
      world.spawn(K.Input({ controls }));
    },
    systems: [(world) => K.readInput(world, controls).pressed('jump') && log.push('jump')],
    teardown: () => log.push('teardown'),
  });
  function GameView() {
    const ref = React.useRef(null);
    React.useEffect(() => {
      log.push('effect');
      return mountGame({ scene, width: 100, height: 100, [place]: ref.current, ...options });
    }, []);
    return React.createElement(place === 'canvas' ? 'canvas' : 'div', { ref });
  }
  const root = createRoot(document.querySelector('main'));
  const show = (isShown) =>
    flushSync(() => root.render(React.createElement(React.StrictMode, null, isShown && React.createElement(GameView))));
  Object.assign(window, { log, show });
}

const hasFocus = () => document.activeElement.matches('[data-kinora]');

test.each([
  ['parent', {}],
  ['parent', { fit: 'contain', record: true }],
  ['canvas', {}],
  ['canvas', { renderer: 'webgl' }],
])('under StrictMode, the option %s with %o gives one working game for each mount', async (place, options) => {
  const page = await site.open();
  await page.evaluate(defineApp, place, options);
  for (let mount = 0; mount < 2; mount++) {
    await page.evaluate(() => show(true));
    await page.waitForFunction(hasFocus);
    await page.keyboard.press('Space');
    await page.waitForFunction(() => log.includes('jump'));
    expect(await page.$$('canvas')).toHaveLength(1);
    await page.evaluate(() => show(false));
    expect(await page.evaluate(() => [log.splice(0), document.body.innerHTML])).toEqual([
      ['effect', 'effect', 'setup', 'jump', 'teardown'],
      '<main></main>',
    ]);
  }
});

test.each(['parent', 'canvas'])(
  'with %s, unmounting during a download cancels it and leaves nothing',
  async (place) => {
    const page = await site.open();
    await page.setRequestInterception(true);
    const requested = page.waitForRequest((request) => request.url().endsWith('red.png'));
    await page.evaluate(defineApp, place, {});
    await page.evaluate(() => {
      window.fetches = spyOn(window, 'fetch');
      show(true);
    });
    await requested;
    const found = await page.evaluate(() => {
      show(false);
      return [log, document.body.innerHTML, fetches.at(-1).given[1].signal.aborted];
    });
    expect(found).toEqual([['effect', 'effect'], '<main></main>', true]);
  },
);

test('a cancelled game does not touch the canvas again once another game has it', async () => {
  const page = await site.open();
  const found = await page.evaluate(async () => {
    const canvas = document.body.appendChild(document.createElement('canvas'));
    const controller = new AbortController();
    const cancelled = start({ canvas, signal: controller.signal }).catch(({ name }) => name);
    controller.abort();
    await start({ canvas, setup: redSquare });
    return [await cancelled, canvas.hasAttribute('data-kinora'), canvas.width, pixelAt(50, 50)];
  });
  expect(found).toEqual(['AbortError', true, 100, [255, 0, 0, 255]]);
});

test("the page's tools see only the game that StrictMode keeps", async () => {
  const page = await site.open();
  await page.evaluate(defineApp, 'parent', {});
  await page.evaluate(() => {
    window.kinoraTools = { adjust: (options) => log.push('adjust') && options };
    show(true);
  });
  await page.waitForFunction(hasFocus);
  expect(await page.evaluate(() => log)).toEqual(['effect', 'effect', 'adjust', 'setup']);
});
