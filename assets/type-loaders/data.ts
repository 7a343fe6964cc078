import {
  atlasSyntaxOf,
  type DataKind,
  detectKind,
  KIND_LABELS,
  kindOfExtension,
  parseContent,
  syntaxOf,
} from '../formats/recognize.js';
import type { Job } from '../loading/job.js';
import { extensionOf } from '../urls.js';

/**
 * Creates the asset that a JSON, XML or BMFont file describes. If the entry has no `type` and the file is in no known
 * format, the asset is the parsed data.
 */
export async function makeData(job: Job): Promise<unknown> {
  const file = await job.open();
  const extension = extensionOf(job.key);
  const requested = (job.options.type ?? kindOfExtension(extension)) as DataKind | undefined;
  const isXml = syntaxOf(extension) === 'xml' || file.mimeType.endsWith('xml');
  const content = await parseContent(
    file,
    requested === 'bitmapFont' ? 'text' : (atlasSyntaxOf(extension) ?? (isXml ? 'xml' : 'json')),
  );
  const detected = detectKind(content);
  if (requested && detected && requested !== detected)
    throw new TypeError(
      `it is ${KIND_LABELS[detected]}, and not ${KIND_LABELS[requested]}. Correct its "type" or its URL`,
    );
  const isParsed = content.syntax === 'json' || content.syntax === 'xml';
  switch (requested ?? detected ?? (isParsed ? undefined : 'atlas')) {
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
