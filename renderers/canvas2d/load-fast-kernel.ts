import { FAST_KERNEL_HEX } from './fast-kernel.generated.js';
import { hexToBytes, type Kernel, loadKernel } from './load-kernel.js';
import { loadSharedKernel } from './load-shared-kernel.js';
import { RELAXED_KERNEL_HEX } from './relaxed-kernel.generated.js';

/** It draws the same pixels as the small one. Where the page allows, it has a second thread until `closed` aborts. */
export async function loadFastKernel(closed: AbortSignal): Promise<Kernel> {
  const hex = WebAssembly.validate(hexToBytes(RELAXED_KERNEL_HEX)) ? RELAXED_KERNEL_HEX : FAST_KERNEL_HEX;
  const mayShare = globalThis.crossOriginIsolated && navigator.hardwareConcurrency > 1;
  const shared = mayShare && (await loadSharedKernel(hex, closed).catch(() => undefined));
  return shared || loadKernel(hex);
}
