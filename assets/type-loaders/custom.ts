// Runs a game's own file readers and asset functions.
import type { AssetFormat, AssetMaker } from '../../engine/assets/asset-file.js';
import { createLoadFunction } from '../loading/dependencies.js';
import type { Job, OpenedFile } from '../loading/job.js';

export function runReader(job: Job, read: AssetFormat, file: OpenedFile): unknown {
  job.signal.throwIfAborted();
  return read({ ...file, load: createLoadFunction(job) });
}

/** `onProgress` receives the fraction of the function's own work that is done. */
export async function runMaker(job: Job, maker: AssetMaker, onProgress: (fraction: number) => void): Promise<unknown> {
  job.signal.throwIfAborted();
  const progress = (fraction: number): void => onProgress(Math.min(fraction, 1));
  const asset = await maker({ load: createLoadFunction(job), progress, signal: job.signal });
  progress(1);
  return asset;
}
