import { Video } from '../../engine/assets/media.js';
import { Texture } from '../../engine/drawing/texture.js';
import type { Job, OpenedFile } from '../loading/job.js';
import { fetchOrTag } from './fetch-or-tag.js';

export function makeVideo(job: Job): Promise<Video> {
  const { key, host, signal } = job;
  const fromFile = async ({ bytes, mimeType }: OpenedFile): Promise<Video> => {
    const { page } = host;
    if (!page) {
      const { readVideoSize } = await import('../formats/video-size.js');
      return new Video(key, null, new Texture(key, { image: null, ...readVideoSize(bytes) }));
    }
    const file = new Blob([bytes as Uint8Array<ArrayBuffer>], { type: mimeType.startsWith('video/') ? mimeType : '' });
    // This applies the timeout: a browser may report neither success nor failure for a video that it cannot play.
    return job.withConnection(() => page.loadVideo(key, file, signal));
  };
  return fetchOrTag(job, fromFile, (page) => page.loadVideo(key, job.url, signal));
}
