// Collects the facts about data files: atlases, bitmap fonts, manifests, sound sprite maps, and plain JSON or XML.

import { candidateKeys } from '../../assets/candidate-keys.js';
import { readSprite } from '../../assets/formats/aseprite/read-sprite.js';
import { describeSheet } from '../../assets/formats/aseprite/sprite-sheet.js';
import { readSheet } from '../../assets/formats/atlas/read-sheet.js';
import type { Sheet } from '../../assets/formats/atlas/sheet.js';
import { readFont } from '../../assets/formats/bmfont/read-font.js';
import { isObject } from '../../assets/formats/fields.js';
import { readManifest } from '../../assets/formats/manifest.js';
import type { Content, DataKind } from '../../assets/formats/recognize.js';
import { readSpriteMap } from '../../assets/formats/sound/sprite-map.js';
import {
  listAtlasPageKeys,
  listPageKeys,
  manifestBaseKeys,
  manifestItemCandidates,
  type PageKeys,
} from '../../assets/referenced-files.js';
import { fitCells } from '../../engine/atlas/grid.js';
import type { Texture } from '../../engine/drawing/texture.js';
import type { Facts, InspectedFile } from './inspected-file.js';
import { mapFacts } from './map-facts.js';

const sorted = (entries: readonly (readonly [string, unknown])[]): string[] => entries.map(([name]) => name).sort();

const allKeys = ({ named, fallbacks }: PageKeys): string[] => [...named, ...fallbacks];

/** The frame count of a grid depends on its images. If one is missing, this falls back to the declared count. */
async function countFrames(inspected: InspectedFile, sheet: Sheet): Promise<number | null> {
  const { grid, frames } = sheet;
  if (!grid) return frames.length;
  let cells = 0;
  for (const pageKeys of listAtlasPageKeys(inspected.key, sheet)) {
    const src = inspected.find(allKeys(pageKeys));
    const image = src && (await inspected.load({ src, type: 'image' }).catch(() => undefined));
    if (!image) return grid.count ?? null;
    const [columns, rows] = fitCells(image as Texture, grid);
    cells += columns * rows;
  }
  return Math.min(cells, grid.count ?? Infinity);
}

async function atlasFacts(inspected: InspectedFile, content: Content): Promise<Facts> {
  const sprite = content.syntax === 'binary' ? readSprite(content.value) : undefined;
  const sheet = sprite ? describeSheet(sprite) : readSheet(content);
  const pageKeys = sprite ? [] : listAtlasPageKeys(inspected.key, sheet);
  const { format, pages, durations, related = [], slices = [] } = sheet;
  const references = [
    ...pageKeys.map(allKeys).map((keys, page) => {
      return inspected.describeReference(pages[page].file ?? keys[0].slice(keys[0].lastIndexOf('/') + 1), keys);
    }),
    ...related.map((name) => inspected.describeReference(name, candidateKeys(inspected.key, name))),
  ];
  return {
    kind: 'atlas',
    format,
    ...(sprite && { width: sprite.width, height: sprite.height, layerNames: sprite.layers.map(({ name }) => name) }),
    frameCount: await countFrames(inspected, sheet),
    pageCount: pages.length,
    scale: pages[0]?.density,
    totalDurationMs: durations && Math.round(durations.reduce((sum, seconds) => sum + seconds, 0) * 1e6) / 1e3,
    animationNames: sorted(sheet.animations),
    sliceNames: sorted(slices),
    frameNames: sheet.frames.flatMap(({ name }) => name ?? []),
    references,
    problems: await inspected.problemsOf('atlas', references),
  };
}

async function fontFacts(inspected: InspectedFile, content: Content): Promise<Facts> {
  const { face, size, lineHeight, base, pages, glyphs, kernings, distanceField } = readFont(
    content,
    inspected.encoding,
  );
  const references = listPageKeys(inspected.key, pages).map((keys, page) =>
    inspected.describeReference(pages[page], allKeys(keys)),
  );
  return {
    kind: 'bmfont',
    format: content.syntax,
    face,
    size,
    lineHeight,
    base,
    glyphCount: glyphs.length,
    pageCount: pages.length,
    kerningCount: kernings.length,
    distanceField: distanceField?.type,
    references,
    problems: await inspected.problemsOf('bitmapFont', references),
  };
}

function manifestFacts(inspected: InspectedFile, { syntax, value }: Content): Facts {
  if (syntax !== 'json') throw new TypeError('it is not a manifest, because a manifest must be JSON');
  const manifest = readManifest(value);
  // Each alternative format of a sound is a separate file.
  const files = manifest.items.flatMap((item) =>
    (/^[^|]*\.\w+\|/.test(item.src) ? item.src.split('|') : [item.src]).map((src) => ({ ...item, src })),
  );
  // As in the loader, the first item that is found decides which folder the paths are relative to.
  let starts = manifestBaseKeys(inspected.key);
  for (const item of files) {
    const matching = starts.filter((start) => inspected.find(manifestItemCandidates([start], manifest, item)));
    if (matching.length === 0 || matching.length === starts.length) continue;
    starts = matching.slice(0, 1);
    break;
  }
  return {
    kind: 'manifest',
    format: 'PreloadJS',
    itemCount: manifest.items.length,
    ids: manifest.items.map(({ id, src }) => id ?? src),
    references: files.map((item) =>
      inspected.describeReference(item.src, manifestItemCandidates(starts, manifest, item)),
    ),
  };
}

function spriteMapFacts(inspected: InspectedFile, { value }: Content): Facts {
  const { format, sources, sprites } = readSpriteMap(value);
  const soundCandidates = (name: string): string[] => [
    ...candidateKeys(inspected.key, name, true),
    ...candidateKeys(inspected.key, name.split(/[\\/]/).at(-1) ?? name),
  ];
  return {
    kind: 'audio',
    format: `${format} sprite map`,
    spriteNames: Object.keys(sprites).sort(),
    references: sources.map((name) => inspected.describeReference(name, soundCandidates(name))),
  };
}

/** To support a new format, add its entry here. */
export const FACTS_BY_MEANING: Readonly<
  Record<DataKind, (inspected: InspectedFile, content: Content) => Facts | Promise<Facts>>
> = {
  atlas: atlasFacts,
  bitmapFont: fontFacts,
  tileMap: mapFacts,
  manifest: manifestFacts,
  spriteMap: spriteMapFacts,
};

export function plainDataFacts({ syntax, value }: Content): Facts {
  if (syntax === 'xml') return { kind: 'xml', root: value.name, childCount: value.children.length };
  if (Array.isArray(value)) return { kind: 'json', root: 'array', length: value.length };
  if (isObject(value)) return { kind: 'json', root: 'object', keys: Object.keys(value) };
  return { kind: 'json', root: value === null ? 'null' : typeof value };
}
