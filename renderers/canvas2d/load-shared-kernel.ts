import { hexToBytes, type Kernel } from './load-kernel.js';
import { withSharedMemory } from './with-shared-memory.js';

const MAX_PAGES = 16384;
/** Waking the other thread takes about as long as drawing this many quads. */
const MIN_PARALLEL_QUADS = 50;
/** A worker that has not finished its band after this many milliseconds counts as stuck, for example in a debugger. */
const WORKER_TIMEOUT = 2000;

// Indices of the shared words: the number of unclaimed bands, the number of finished bands, and the job's arguments.
const [UNCLAIMED, DONE, JOB, WORDS] = [0, 1, 2, 13];

const WORKER_SOURCE = `onmessage = async ({ data: [module, memory, words] }) => {
  const { drawPart } = (await WebAssembly.instantiate(module, { env: { memory } })).exports;
  const job = words.subarray(${JOB});
  for (postMessage('ready'); ; ) {
    const band = Atomics.sub(words, ${UNCLAIMED}, 1) - 1;
    if (band < 0) Atomics.wait(words, ${UNCLAIMED}, band);
    else {
      drawPart(band, ...job);
      Atomics.add(words, ${DONE}, 1);
    }
  }
};`;

function startWorker(message: unknown, closed: AbortSignal): Promise<Worker> {
  const url = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
  return new Promise<Worker>((resolve, reject) => {
    closed.throwIfAborted();
    const worker = new Worker(url);
    closed.addEventListener('abort', () => worker.terminate());
    worker.onmessage = () => resolve(worker);
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error('the worker did not start'));
    };
    worker.postMessage(message);
  }).finally(() => URL.revokeObjectURL(url));
}

/**
 * Loads a kernel whose bands are drawn by the main thread and a worker. Each thread claims the next free band, so a
 * worker that wakes slowly delays nothing. Rejects unless the page is cross-origin isolated and may start workers from
 * `blob:` URLs.
 */
export async function loadSharedKernel(hex: string, closed: AbortSignal): Promise<Kernel> {
  const memory = new WebAssembly.Memory({ initial: 1, maximum: MAX_PAGES, shared: true });
  const bytes = hexToBytes(withSharedMemory(hex));
  const { module, instance } = await WebAssembly.instantiate(bytes, { env: { memory } });
  const kernel = { ...instance.exports, memory } as unknown as Kernel;
  const words = new Int32Array(new SharedArrayBuffer(4 * WORDS));
  const worker = await startWorker([module, memory, words], closed);

  kernel.drawInParallel = (job, bands, quads) => {
    if (quads < MIN_PARALLEL_QUADS) return false;
    words.set(job, JOB);
    Atomics.store(words, DONE, 0);
    Atomics.store(words, UNCLAIMED, bands);
    Atomics.notify(words, UNCLAIMED);
    for (let band = Atomics.sub(words, UNCLAIMED, 1) - 1; band >= 0; band = Atomics.sub(words, UNCLAIMED, 1) - 1) {
      kernel.drawPart(band, ...job);
      Atomics.add(words, DONE, 1);
    }
    // Busy-wait, because the main thread may not call Atomics.wait.
    for (const deadline = performance.now() + WORKER_TIMEOUT; Atomics.load(words, DONE) < bands; ) {
      if (performance.now() < deadline) continue;
      worker.terminate();
      break;
    }
    return true;
  };
  return kernel;
}
