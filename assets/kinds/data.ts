import { extensionOf } from '../addresses.js';
import { type Meaning, meaningOf, meaningOfExtension, parseContent, syntaxOf, TITLES } from '../formats/recognize.js';
import type { Job } from '../loading/job.js';

/** Makes what a JSON, XML or BMFont file describes. With no `type`, a file that describes nothing known is its data. */
export async function makeData(job: Job): Promise<unknown> {
  const file = await job.open();
  const extension = extensionOf(job.key);
  const asked = (job.options.type ?? meaningOfExtension(extension)) as Meaning | undefined;
  const isXml = syntaxOf(extension) === 'xml' || file.mimeType.endsWith('xml');
  const content = await parseContent(file, asked === 'bitmapFont' ? 'text' : isXml ? 'xml' : 'json');
  const found = meaningOf(content);
  if (asked && found && asked !== found)
    throw new TypeError(`it is ${TITLES[found]}, and not ${TITLES[asked]}. Correct its "type" or its address`);
  switch (asked ?? found) {
    case 'atlas':
      return (await import('./described/atlas.js')).makeAtlas(job, content);
    case 'bitmapFont':
      return (await import('./described/bitmap-font.js')).makeBitmapFont(job, content);
    case 'tileMap':
      return (await import('./described/tile-map.js')).makeTileMap(job, content);
    case 'manifest':
      return (await import('./described/manifest.js')).makeManifest(job, content);
    case 'spriteMap':
      return (await import('./sound.js')).makeSound(job);
    default:
      return content.value;
  }
}
