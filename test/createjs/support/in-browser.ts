import { mkdirSync, writeFileSync } from 'node:fs';
import { launchBrowser } from 'kinora/testing';
import { afterAll, beforeAll, expect } from 'vitest';
import { fromRoot } from '../../support/files.js';
import { serve, typed } from '../../support/server.js';
import { makeKit } from './kit.js';
import { libraries } from './libraries.js';
import { expectSameNotes } from './same-notes.js';

/** Adds to the kit what needs a page. It is sent there as text. */
function equip(kit) {
  const pictures = [];
  const blank = (width, height) => Object.assign(document.createElement('canvas'), { width, height });
  return Object.assign(kit, {
    pictures,
    /** A new canvas on the page. */
    canvas: (width = 200, height = 150) => document.body.appendChild(blank(width, height)),
    /** A canvas that is not on the page, with four colours and a clear corner, to use as an image. */
    art(width = 32, height = 32) {
      const context = blank(width, height).getContext('2d');
      for (const [index, color] of ['crimson', 'gold', 'teal', '#00f8'].entries()) {
        context.fillStyle = color;
        context.fillRect(((index % 2) * width) / 2, ((index >> 1) * height) / 2, width / 2, height / 2);
      }
      context.clearRect(0, 0, width / 4, height / 4);
      return context.canvas;
    },
    /** A loaded `<img>`, from a URL or a canvas. */
    async image(source) {
      const image = Object.assign(new Image(), { src: source.toDataURL?.() ?? source });
      await image.decode();
      return image;
    },
    /** Records the current pixels of a canvas or an image. */
    shoot(source) {
      const context = blank(source.width, source.height).getContext('2d');
      context.drawImage(source, 0, 0);
      pictures.push(context);
    },
    wait: (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds)),
  });
}

function takePictures() {
  return kit.pictures.map((context) => {
    const { width, height } = context.canvas;
    const { data } = context.getImageData(0, 0, width, height);
    return { width, height, bytes: new Uint8Array(data.buffer).toBase64(), file: context.canvas.toDataURL() };
  });
}

/** The fraction of pixels in which some channel, weighed by alpha, differs by more than `levels`. */
function differingFraction(one, other, levels) {
  const [first, second] = [one, other].map(({ bytes }) => Buffer.from(bytes, 'base64'));
  const seen = (bytes, at, channel) => (channel === 3 ? bytes[at + 3] : (bytes[at + channel] * bytes[at + 3]) / 255);
  let apart = 0;
  for (let at = 0; at < first.length; at += 4)
    if ([0, 1, 2, 3].some((channel) => Math.abs(seen(first, at, channel) - seen(second, at, channel)) > levels))
      apart++;
  return (4 * apart) / first.length;
}

function comparePictures(expected, actual, { levels = 0, fraction = 0 }) {
  const sizes = (pictures) => pictures.map(({ width, height }) => [width, height]);
  expect(sizes(actual)).toEqual(sizes(expected));
  for (const [index, picture] of expected.entries()) {
    const apart = differingFraction(picture, actual[index], levels);
    const name = `test-output/createjs/${expect.getState().currentTestName.replace(/\W+/g, '-').slice(0, 80)}-${index}`;
    if (apart > fraction || process.env.KEEP_PICTURES) {
      mkdirSync(fromRoot('test-output/createjs'), { recursive: true });
      for (const [library, { file }] of Object.entries({ original: picture, ours: actual[index] }))
        writeFileSync(fromRoot(`${name}-${library}.png`), Buffer.from(file.split(',')[1], 'base64'));
    }
    expect(apart, `the fraction of pixels that differ in ${name}`).toBeLessThanOrEqual(fraction);
  }
}

/**
 * Gives a test file one browser. A program is `async (createjs, kit, ...args)`, and is sent as text. Its options:
 *
 *     args     for the program, as JSON
 *     files    routes for its server, as `serve` takes them. Each library gets a server of its own.
 *     foreign  routes for another origin that sends no CORS headers, whose URL is `kit.foreign`
 *     act      `async (page, site)`, run after the program, to use the mouse or the like
 *     levels, fraction   how far apart a pixel may be, and what fraction may be further. Both are 0 unless set.
 */
export function useBothLibraries({ args: browserArgs = [] } = {}) {
  let browser;
  let page;
  let errors = [];
  beforeAll(async () => {
    browser = await launchBrowser({ args: browserArgs });
    page = await browser.newPage();
    page.on('pageerror', (error) => errors.push(String(error?.stack ?? error)));
  });
  afterAll(() => browser?.close());

  /** Runs a program on one library, in a fresh page that must not throw. */
  async function run(library: 'original' | 'ours', program, { args = [], files = {}, foreign, act } = {}) {
    const site = await serve({
      '': typed(
        'text/html',
        '<!doctype html><link rel="icon" href="data:,"><body style="margin:0"><script src="library.js"></script>',
      ),
      'library.js': libraries()[library],
      ...files,
    });
    const extras = { foreign: foreign && (await serve(foreign)).url };
    await page.goto(site.url);
    errors = [];
    await page.evaluate(`window.kit = Object.assign((${equip})((${makeKit})()), ${JSON.stringify(extras)}); 0`);
    await page.evaluate(`(async () => { await (${program})(createjs, kit, ...${JSON.stringify(args)}); })()`);
    await act?.(page, site);
    const result = { notes: await page.evaluate('kit.notes'), pictures: await page.evaluate(takePictures), site };
    expect(errors, `errors under ${library}`).toEqual([]);
    return result;
  }

  /** Expects the same notes and pictures from both, and gives the notes. */
  async function agree(program, options = {}) {
    const expected = await run('original', program, options);
    const actual = await run('ours', program, options);
    const hasInk = expected.pictures.some(({ bytes }) => /[^A=]/.test(bytes));
    expect(expected.pictures.length > 0 ? hasInk : expected.notes.length > 0, 'something to compare').toBe(true);
    expectSameNotes(actual.notes, expected.notes);
    comparePictures(expected.pictures, actual.pictures, options);
    return expected.notes;
  }

  return { run, agree };
}
