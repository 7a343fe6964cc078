import { FAST_KERNEL_HEX } from './fast-kernel.generated.js';
import { hexToBytes, type Kernel, loadKernel } from './load-kernel.js';
import { loadSharedKernel } from './load-shared-kernel.js';
import { RELAXED_KERNEL_HEX } from './relaxed-kernel.generated.js';

/**
 * Loads a faster kernel that draws the same pixels as the small kernel. If the page allows shared memory, the kernel
 * also uses a worker thread until `closed` aborts.
 */
export async function loadFastKernel(closed: AbortSignal): Promise<Kernel> {
  const hex = WebAssembly.validate(hexToBytes(RELAXED_KERNEL_HEX)) ? RELAXED_KERNEL_HEX : FAST_KERNEL_HEX;
  // WebKitGTK reports that a page is isolated, but still withholds shared memory from it.
  const canShare = globalThis.crossOriginIsolated && typeof SharedArrayBuffer === 'function';
  const canUseWorker = canShare && navigator.hardwareConcurrency > 1;
  const shared = canUseWorker && (await loadSharedKernel(hex, closed).catch(() => undefined));
  return shared || loadKernel(hex);
}
