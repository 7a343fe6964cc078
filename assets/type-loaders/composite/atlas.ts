import type { Atlas } from '../../../engine/atlas/atlas.js';
import { describe, messageOf } from '../../../engine/describe.js';
import type { Texture } from '../../../engine/drawing/texture.js';
import { withImageSettings } from '../../../engine/drawing/texture-parts.js';
import { candidateKeys } from '../../candidate-keys.js';
import { buildAtlas, type Pack } from '../../formats/atlas/build-atlas.js';
import { readSheet } from '../../formats/atlas/read-sheet.js';
import type { Sheet } from '../../formats/atlas/sheet.js';
import { readTexturePackerSheet } from '../../formats/atlas/texture-packer.js';
import type { Content } from '../../formats/recognize.js';
import { awaitAll } from '../../loading/await-all.js';
import { loadDependency, openFirst } from '../../loading/dependencies.js';
import type { Job, OpenedFile } from '../../loading/job.js';
import { atlasPageCandidates, densityFromFileName } from '../../referenced-files.js';
import { VisitedFiles } from './visited-files.js';

const MAX_PACKS = 1024;

interface FoundSheet {
  readonly key: string;
  readonly sheet: Sheet;
}

async function readRelated(file: OpenedFile): Promise<FoundSheet> {
  try {
    return { key: file.src, sheet: readTexturePackerSheet(await file.json()) };
  } catch (cause) {
    throw new Error(`its related pack ${describe(file.src)}: ${messageOf(cause)}`, { cause });
  }
}

/** Finds the related packs by breadth-first search. The order follows the files' lists, not the order of responses. */
async function findSheets(job: Job, first: FoundSheet): Promise<FoundSheet[]> {
  const visited = new VisitedFiles(job);
  const all = [first];
  for (let newest = [first]; newest.length > 0; all.push(...newest)) {
    const candidates = newest.flatMap(({ key, sheet }) =>
      (sheet.related ?? []).map((name) => candidateKeys(key, name)),
    );
    const unvisited = candidates.filter(([key]) => visited.visit(key));
    if (visited.count > MAX_PACKS) throw new RangeError(`it has more related packs than the limit of ${MAX_PACKS}`);
    newest = await awaitAll(unvisited.map((keys) => openFirst(job, keys).then(readRelated)));
  }
  return all;
}

async function loadPages(job: Job, { key, sheet }: FoundSheet): Promise<Pack> {
  const loads = sheet.pages.map(async (page, index) => {
    const { pixelArt = page.pixelArt, density = page.density ?? densityFromFileName(key) } = job.options;
    // The density is applied after loading, because it would change an SVG's pixel size, which the frames refer to.
    const image = await loadDependency(job, atlasPageCandidates(key, sheet, index), { type: 'image', pixelArt });
    return withImageSettings(image as Texture, { density });
  });
  return { sheet, pages: await awaitAll(loads) };
}

export async function makeAtlas(job: Job, content: Content): Promise<Atlas> {
  const sheets = await findSheets(job, { key: job.key, sheet: readSheet(content) });
  return buildAtlas(job.key, await awaitAll(sheets.map((found) => loadPages(job, found))));
}
