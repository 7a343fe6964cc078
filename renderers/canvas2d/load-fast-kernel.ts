import { FAST_KERNEL_HEX } from './fast-kernel.generated.js';
import { type Kernel, loadKernel } from './load-kernel.js';
import { loadSharedKernel } from './second-thread.js';

/** It draws the same pixels as the small one. Where the page allows, it has a second thread until `closed` aborts. */
export async function loadFastKernel(closed: AbortSignal): Promise<Kernel> {
  const mayShare = globalThis.crossOriginIsolated && navigator.hardwareConcurrency > 1;
  const shared = mayShare && (await loadSharedKernel(FAST_KERNEL_HEX, closed).catch(() => undefined));
  return shared || loadKernel(FAST_KERNEL_HEX);
}
