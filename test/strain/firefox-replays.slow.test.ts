import { launchBrowser } from 'kinora/testing';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { expectReplays } from '../gameplay/expect-replays.js';
import { FIREFOX, launchFirefox } from '../support/engines/firefox.js';
import { GAMES } from '../support/games.js';
import { IS_FULL } from './length.js';

const LENGTH = IS_FULL ? { turns: 60, steps: 60 } : { turns: 6, steps: 60 };

describe.runIf(FIREFOX || process.env.CI || process.env.REQUIRE_FIREFOX)('in Firefox', () => {
  let recorder;
  let replayer;
  beforeAll(async () => {
    recorder = await launchBrowser();
    replayer = await launchFirefox();
    expect(await replayer.version()).toMatch(/firefox/i);
  });
  afterAll(() => Promise.all([recorder?.close(), replayer?.close()]));

  // Firefox 140 lacks a command that Puppeteer sends with a viewport.
  test.each(GAMES)('%s, recorded in Chromium, replays to the same hash', { timeout: 240_000 }, (name) =>
    expectReplays(name, { recorder, replayer, viewport: null, ...LENGTH }),
  );
});
