import { describe } from '../../../engine/describe.js';
import { Texture, type TextureSource } from '../../../engine/drawing/texture.js';
import { withoutChunks, withoutColorProfile } from '../../formats/image-chunks.js';
import type { MapFiles } from '../../formats/maps/map-files.js';
import { readTileMap } from '../../formats/maps/read-tile-map.js';
import { type Content, parseContent, syntaxOf } from '../../formats/recognize.js';
import { openFirst } from '../../loading/dependencies.js';
import type { Job } from '../../loading/job.js';
import { imageCandidates } from '../../referenced-files.js';
import type { TileMap } from '../../tile-maps/tile-map.js';
import { extensionOf } from '../../urls.js';
import { freeOnAbort } from '../free-on-abort.js';
import { loadMapImage } from './map-image.js';

/** Tiled compares its colour key with the values that a file stores, but a decoder converts them by the file's profile. */
async function decodeStoredColors(job: Job, { key, source }: Texture): Promise<TextureSource> {
  const media = job.host.page ?? job.host.pixels;
  if (!media) return source;
  // If the page may not fetch the file, `clearColor` reports that it may not read the pixels.
  const bytes = source.file ?? (await openFirst(job, [key]).catch(() => undefined))?.bytes;
  const plain = bytes && withoutColorProfile(bytes);
  if (!plain || plain === bytes) return source;
  const decoded = await media.decodeImage(withoutChunks(plain, ['EXIF']));
  freeOnAbort(job.signal, decoded);
  return decoded;
}

async function withClearColor(job: Job, image: Texture, color: number): Promise<Texture> {
  const key = `${image.key}#without ${color}`;
  const media = job.host.page ?? job.host.pixels;
  // The PNG bytes are dropped, because a hit mask made from them would ignore the colour key.
  const source = {
    ...image.source,
    ...(await media?.clearColor(await decodeStoredColors(job, image), color)),
    file: undefined,
  };
  freeOnAbort(job.signal, source);
  return new Texture(key, source);
}

async function listFolder({ key, url, host, options }: Job): Promise<readonly string[]> {
  if (options.maps) return options.maps;
  const advice = "a page cannot list a folder. Name the files, as in { src, maps: ['a.tmx', 'b.tmx'] }";
  if (!host.listFolder || url.protocol !== 'file:') throw new Error(`it finds its maps by patterns, but ${advice}`);
  host.warn(`the world ${describe(key)} finds its maps by patterns. That works on disk, but ${advice}`);
  return host.listFolder(new URL('.', url));
}

function filesOf(job: Job): MapFiles {
  const cleared = new Map<string, Promise<Texture>>();
  return {
    listFolder: () => listFolder(job),
    async read(from, name) {
      const file = await openFirst(job, imageCandidates(from, name));
      return { key: file.src, content: await parseContent(file, syntaxOf(extensionOf(file.src))) };
    },
    async image(from, name, colorKey) {
      const image = await loadMapImage(job, from, name);
      if (colorKey === undefined) return image;
      const key = `${colorKey} ${image.key}`;
      if (!cleared.has(key)) cleared.set(key, withClearColor(job, image, colorKey));
      return cleared.get(key) as Promise<Texture>;
    },
  };
}

export function makeTileMap(job: Job, content: Content): Promise<TileMap> {
  return readTileMap(job.key, content, filesOf(job));
}
