import { Font } from '../../engine/assets/media.js';
import { faceOfFileName, readFontFaces } from '../formats/font-faces.js';
import { sniff } from '../formats/sniff.js';
import { loadDependency } from '../loading/dependencies.js';
import type { Job, OpenedFile } from '../loading/job.js';
import { extensionOf, resolveKey } from '../urls.js';
import { fetchOrTag } from './fetch-or-tag.js';

async function loadStyleSheet(job: Job, file: OpenedFile): Promise<Font> {
  const declared = readFontFaces(await file.text()).filter(({ sources }) => sources.length > 0);
  if (declared.length === 0) throw new Error('it has no @font-face rule that names a WOFF, TrueType or OpenType file');
  const loads = declared.map(({ face, sources }) =>
    loadDependency(
      job,
      sources.map((source) => resolveKey(job.key, source)),
      { type: 'font', ...face },
    ),
  );
  await Promise.all(loads);
  return new Font(
    job.key,
    declared.map(({ face }) => face),
  );
}

/** Adds a font file, or every font that a style sheet declares, to the page. */
export function makeFont(job: Job): Promise<Font> {
  const { key, options, signal } = job;
  const inferred = faceOfFileName(key.startsWith('data:') ? '' : key);
  const { family = inferred.family, weight = inferred.weight, style = inferred.style, unicodeRange } = options;
  const face = { family, weight: `${weight}`, style, unicodeRange };
  const fromFile = async (file: OpenedFile): Promise<Font> => {
    if (sniff(file.bytes) !== 'font') {
      if (extensionOf(key) === 'css' || file.mimeType === 'text/css') return loadStyleSheet(job, file);
      throw new Error('it is not a WOFF, TrueType or OpenType font, or a style sheet that declares fonts');
    }
    await (job.host.page ?? job.host.pixels)?.addFont(face, file.bytes, signal);
    return new Font(key, [face]);
  };
  return fetchOrTag(job, fromFile, (page) => page.addFont(face, job.url, signal).then(() => new Font(key, [face])));
}
