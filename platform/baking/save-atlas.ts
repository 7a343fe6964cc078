import { writeAtlas } from '../../assets/formats/atlas/saved-atlas.js';
import { type Atlas, anAtlas } from '../../engine/atlas/atlas.js';
import { describe } from '../../engine/describe.js';
import type { Texture } from '../../engine/drawing/texture.js';
import { check, type Rule } from '../../engine/rules.js';
import { createScratch } from '../../renderers/scratch-canvas.js';

const aFileName: Rule = { expects: 'a name for files', accepts: (name) => typeof name === 'string' && name !== '' };

async function toPng({ key, source: { image, width, height } }: Texture): Promise<Blob> {
  const failure = (reason: string, cause?: unknown): Error =>
    new Error(`cannot save ${describe(key)}: ${reason}`, { cause });
  if (!image) throw failure('it has no pixels, because images are not decoded outside a browser');
  const context = createScratch(width, height);
  context?.drawImage(image, 0, 0, width, height);
  const png = await new Promise<Blob | null>((resolve) =>
    context ? context.canvas.toBlob(resolve) : resolve(null),
  ).catch((cause) =>
    Promise.reject(failure('it shows an image from another origin that sends no CORS headers', cause)),
  );
  if (!png) throw failure(`this browser cannot encode a PNG of ${width}x${height} px`);
  return png;
}

/** Returns the files to download or upload: `NAME.json`, and then a PNG for each page. `readAtlas` loads them again. */
export async function saveAtlas(atlas: Atlas, name = 'atlas'): Promise<File[]> {
  check('saveAtlas: the atlas', atlas, anAtlas);
  check('saveAtlas: the name', name, aFileName);
  const names = atlas.pages.map((_, page) => (atlas.pages.length > 1 ? `${name}-${page}.png` : `${name}.png`));
  const json = writeAtlas(atlas, names);
  const pngs = await Promise.all(atlas.pages.map(toPng));
  return [
    new File([json], `${name}.json`, { type: 'application/json' }),
    ...pngs.map((png, page) => new File([png], names[page], { type: 'image/png' })),
  ];
}
