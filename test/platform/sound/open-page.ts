import { useBrowser } from '../../support/browser.js';

/** Gives a test file a browser that keeps sound locked until a gesture, and a function that opens a page in it. */
export function useSoundPages() {
  const site = useBrowser({
    source: `export * from './test/platform/sound/in-page.ts';`,
    args: ['--autoplay-policy=document-user-activation-required'],
  });
  async function open({ locked = false, url = '' } = {}) {
    const page = await site.open();
    if (url) await page.goto(url);
    const session = await page.createCDPSession();
    // Puppeteer's own `evaluate` counts as a gesture.
    const run = async (action, ...values) => {
      const expression = `(${action})(...${JSON.stringify(values)})`;
      const answer = await session.send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true });
      if (answer.exceptionDetails) throw new Error(answer.exceptionDetails.exception.description);
      return answer.result.value;
    };
    const click = () => page.mouse.click(400, 400);
    if (!locked) await click();
    await run(() => {
      window.begin = async (assets = { beep: 'beep.wav', tune: 'tune.wav' }, options = {}) => {
        await start({ assets, autoStart: true, ...options });
        await exposeHowler();
        await until(() => !navigator.userActivation.hasBeenActive || Howler.ctx?.state !== 'suspended');
      };
    });
    return { page, run, click };
  }
  return { site, open };
}
