import { describe, messageOf } from '../../../engine/describe.js';
import type { Texture } from '../../../engine/drawing/texture.js';
import { loadDependency } from '../../loading/dependencies.js';
import type { Job } from '../../loading/job.js';
import { exportedPngName, imageCandidates } from '../../referenced-files.js';

/** Loads an image that a map names. If it is an Aseprite file that cannot be loaded, the PNG beside it is used. */
export async function loadMapImage(job: Job, from: string, name: string): Promise<Texture> {
  const options = { type: 'image', pixelArt: job.options.pixelArt } as const;
  const load = (fileName: string) => loadDependency(job, imageCandidates(from, fileName), options) as Promise<Texture>;
  try {
    return await load(name);
  } catch (error) {
    const pngName = exportedPngName(name);
    if (!pngName || job.signal.aborted) throw error;
    const png = await load(pngName).catch(() => Promise.reject(error));
    job.host.warn(`${describe(from)} uses ${describe(png.key)} instead of an Aseprite file: ${messageOf(error)}`);
    return png;
  }
}
