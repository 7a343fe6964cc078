import type { Atlas } from '../../../engine/atlas/atlas.js';
import { describe, messageOf } from '../../../engine/describe.js';
import { withImageSettings } from '../../../engine/drawing/texture-parts.js';
import { candidateKeys } from '../../candidate-keys.js';
import { buildAtlas, type Pack } from '../../formats/atlas/build-atlas.js';
import { readSheet } from '../../formats/atlas/read-sheet.js';
import type { Sheet, SheetFrame } from '../../formats/atlas/sheet.js';
import { readTexturePackerSheet } from '../../formats/atlas/texture-packer.js';
import type { Content } from '../../formats/recognize.js';
import { awaitAll } from '../../loading/await-all.js';
import { openFirst } from '../../loading/dependencies.js';
import type { Job, OpenedFile } from '../../loading/job.js';
import { densityFromFileName, listAtlasPageKeys } from '../../referenced-files.js';
import { checkImageOption, loadPageImage } from './page-image.js';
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
  const pageKeys = listAtlasPageKeys(key, sheet);
  const upsideDown = sheet.pages.map((): SheetFrame[] => []);
  for (const frame of sheet.frames) if (frame.upsideDown) upsideDown[frame.page].push(frame);
  const loads = sheet.pages.map(async (page, index) => {
    const { pixelArt = page.pixelArt, density = page.density ?? densityFromFileName(key) } = job.options;
    // The density is applied after loading, because it would change an SVG's pixel size, which the frames refer to.
    const image = await loadPageImage(job, pageKeys[index], pixelArt);
    if (upsideDown[index].length === 0) return withImageSettings(image, { density });
    const { rotateFrames } = await import('./upside-down-frames.js');
    return withImageSettings(rotateFrames(job, image, upsideDown[index]), { density });
  });
  return { sheet, pages: await awaitAll(loads) };
}

export async function makeAtlas(job: Job, content: Content): Promise<Atlas> {
  if (content.syntax === 'binary')
    return (await import('./aseprite.js')).makeAsepriteAtlas(job, content.value, densityFromFileName(job.key));
  const sheets = await findSheets(job, { key: job.key, sheet: readSheet(content) });
  const pageCount = sheets.reduce((count, { sheet }) => count + sheet.pages.length, 0);
  checkImageOption(job, pageCount);
  for (const warning of sheets[0].sheet.warnings ?? []) job.host.warn(`atlas ${describe(job.key)}: ${warning}`);
  return buildAtlas(job.key, await awaitAll(sheets.map((found) => loadPages(job, found))));
}
