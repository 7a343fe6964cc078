/** A phone may allow as few as eight WebGL contexts, so a larger race is run in batches. */
const ROOM = 8;

/** The gallery's page host. Each contestant has an iframe, which is visible only during that contestant's turn. */
export function inFrames(stage, signal) {
  async function open(file, { width, height }, given) {
    const frame = Object.assign(document.createElement('iframe'), { src: `pages/${file}`, title: file, width, height });
    frame.style.scale = stage.clientWidth / width;
    const closing = new AbortController();
    const close = () => {
      closing.abort();
      frame.remove();
    };
    let fail;
    const failure = new Promise((_, reject) => {
      fail = reject;
    });
    signal.addEventListener('abort', () => fail(signal.reason), { signal: closing.signal });
    const attempt = async (work) => {
      for (const other of stage.children) other.style.visibility = other === frame ? 'visible' : 'hidden';
      return Promise.race([failure, work()]);
    };
    try {
      await attempt(() => new Promise((loaded) => stage.appendChild(frame).addEventListener('load', loaded)));
      const page = frame.contentWindow;
      if (!page.enter) throw new Error(`${file} did not load`);
      page.addEventListener('error', ({ message }) => fail(new Error(message)));
      page.addEventListener('unhandledrejection', ({ reason }) => fail(reason));
      const harness = await attempt(() => page.enter(...given));
      // Copy the result, because an object created in the iframe would keep the whole iframe alive.
      return {
        close,
        call: async (method, argument) => structuredClone(await attempt(() => harness[method](argument))),
      };
    } catch (error) {
      close();
      throw error;
    }
  }
  return { open, capacity: ROOM };
}
