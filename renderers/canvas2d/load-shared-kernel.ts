import { hexToBytes, type Kernel } from './load-kernel.js';

/** The kernel's section of imports: `env.memory` as it is built, and as a shared memory of at most 1 GB. */
const PRIVATE_MEMORY = '020f0103656e76066d656d6f7279020001';
const SHARED_MEMORY = '02120103656e76066d656d6f7279020301808001';
const MOST_PAGES = 16384;
/** Waking the other thread takes about as long as drawing this many quads. */
const FEWEST_QUADS = 50;
/** Milliseconds after which a thread that has not finished its band is taken to be stuck, as in a debugger. */
const PATIENCE = 2000;

// The words that the threads share: how many bands nobody has taken, how many are done, and then the job.
const [UNTAKEN, DONE, JOB, WORDS] = [0, 1, 2, 13];

const WORKER = `onmessage = async ({ data: [module, memory, words] }) => {
  const { drawPart } = (await WebAssembly.instantiate(module, { env: { memory } })).exports;
  const job = words.subarray(${JOB});
  for (postMessage('ready'); ; ) {
    const band = Atomics.sub(words, ${UNTAKEN}, 1) - 1;
    if (band < 0) Atomics.wait(words, ${UNTAKEN}, band);
    else {
      drawPart(band, ...job);
      Atomics.add(words, ${DONE}, 1);
    }
  }
};`;

function startWorker(message: unknown, closed: AbortSignal): Promise<Worker> {
  const address = URL.createObjectURL(new Blob([WORKER], { type: 'text/javascript' }));
  return new Promise<Worker>((resolve, reject) => {
    closed.throwIfAborted();
    const worker = new Worker(address);
    closed.addEventListener('abort', () => worker.terminate());
    worker.onmessage = () => resolve(worker);
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error('the worker did not start'));
    };
    worker.postMessage(message);
  }).finally(() => URL.revokeObjectURL(address));
}

/**
 * A kernel whose bands are drawn by this thread and a worker, each taking the next that is free. So a worker that is slow
 * to wake holds nothing up. Rejects unless the page is cross-origin isolated and may start workers from `blob:` addresses.
 */
export async function loadSharedKernel(hex: string, closed: AbortSignal): Promise<Kernel> {
  const memory = new WebAssembly.Memory({ initial: 1, maximum: MOST_PAGES, shared: true });
  const bytes = hexToBytes(hex.replace(PRIVATE_MEMORY, SHARED_MEMORY));
  const { module, instance } = await WebAssembly.instantiate(bytes, { env: { memory } });
  const kernel = { ...instance.exports, memory } as unknown as Kernel;
  const words = new Int32Array(new SharedArrayBuffer(4 * WORDS));
  const worker = await startWorker([module, memory, words], closed);

  kernel.drawInParallel = (job, bands, quads) => {
    if (quads < FEWEST_QUADS) return false;
    words.set(job, JOB);
    Atomics.store(words, DONE, 0);
    Atomics.store(words, UNTAKEN, bands);
    Atomics.notify(words, UNTAKEN);
    for (let band = Atomics.sub(words, UNTAKEN, 1) - 1; band >= 0; band = Atomics.sub(words, UNTAKEN, 1) - 1) {
      kernel.drawPart(band, ...job);
      Atomics.add(words, DONE, 1);
    }
    // A page's own thread may not sleep.
    for (const deadline = performance.now() + PATIENCE; Atomics.load(words, DONE) < bands; ) {
      if (performance.now() < deadline) continue;
      worker.terminate();
      break;
    }
    return true;
  };
  return kernel;
}
