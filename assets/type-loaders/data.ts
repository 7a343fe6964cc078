import {
  type DataKind,
  detectKind,
  KIND_LABELS,
  kindOfExtension,
  parseContent,
  syntaxOf,
} from '../formats/recognize.js';
import type { Job } from '../loading/job.js';
import { extensionOf } from '../urls.js';

/** Makes what a JSON, XML or BMFont file describes. With no `type`, a file that describes nothing known is its data. */
export async function makeData(job: Job): Promise<unknown> {
  const file = await job.open();
  const extension = extensionOf(job.key);
  const asked = (job.options.type ?? kindOfExtension(extension)) as DataKind | undefined;
  const isXml = syntaxOf(extension) === 'xml' || file.mimeType.endsWith('xml');
  const content = await parseContent(file, asked === 'bitmapFont' ? 'text' : isXml ? 'xml' : 'json');
  const found = detectKind(content);
  if (asked && found && asked !== found)
    throw new TypeError(
      `it is ${KIND_LABELS[found]}, and not ${KIND_LABELS[asked]}. Correct its "type" or its address`,
    );
  switch (asked ?? found) {
    case 'atlas':
      return (await import('./composite/atlas.js')).makeAtlas(job, content);
    case 'bitmapFont':
      return (await import('./composite/bitmap-font.js')).makeBitmapFont(job, content);
    case 'tileMap':
      return (await import('./composite/tile-map.js')).makeTileMap(job, content);
    case 'manifest':
      return (await import('./composite/manifest.js')).makeManifest(job, content);
    case 'spriteMap':
      return (await import('./sound.js')).makeSound(job);
    default:
      return content.value;
  }
}
