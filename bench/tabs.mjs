async function enterTab(page, url, { width, height, pixelRatio }, given) {
  const failure = new Promise((_, reject) => page.on('pageerror', reject).on('error', reject));
  const unlessFailed = (work) => Promise.race([failure, work]);
  await unlessFailed(page.setViewport({ width, height, deviceScaleFactor: pixelRatio }));
  await unlessFailed(page.goto(url));
  const harness = await unlessFailed(page.evaluateHandle((...all) => window.enter(...all), ...given));
  const session = await page.createCDPSession();
  return {
    session,
    close: () => page.close(),
    async call(method, argument) {
      await page.bringToFront();
      return unlessFailed(harness.evaluate((own, name, value) => own[name](value), method, argument));
    },
    measureHeap: () => measureTabHeap(session),
  };
}

/** Returns the size in bytes of a tab's heap and its array buffers. */
export async function measureTabHeap(session) {
  // Array buffers are freed after the collection that finds them dead.
  for (let round = 0; round < 2; round++) await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  if (backingStorageSize === undefined) throw new Error('this browser does not report the size of its array buffers');
  return usedSize + backingStorageSize;
}

/** The runner's page host. Each contestant has its own tab, and therefore its own heap. */
export function inTabs(browser, url) {
  const open = async (file, screen, given) => {
    const page = await browser.newPage();
    return enterTab(page, url + file, screen, given).catch(async (error) => {
      await page.close();
      throw error;
    });
  };
  return { browser, url, open };
}
