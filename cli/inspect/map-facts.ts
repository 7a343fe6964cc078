import { readdir } from 'node:fs/promises';
import { coerceNumber, Fields } from '../../assets/formats/fields.js';
import { readPair } from '../../assets/formats/maps/ldtk/read-cells.js';
import { type OpenedLevel, openLevel, readOutline, tilesIn } from '../../assets/formats/maps/ldtk/read-outline.js';
import { isWorld, type MapFiles } from '../../assets/formats/maps/map-files.js';
import { isLdtk, readTileMap } from '../../assets/formats/maps/read-tile-map.js';
import { readRawMap } from '../../assets/formats/maps/tiled/read-raw-map.js';
import { readWorldOutline } from '../../assets/formats/maps/tiled/world-outline.js';
import { type Content, parseContent, syntaxOf } from '../../assets/formats/recognize.js';
import { exportedPngName, imageCandidates } from '../../assets/referenced-files.js';
import { extensionOf } from '../../assets/urls.js';
import type { AssetFile } from '../../engine/assets/asset-file.js';
import type { Texture } from '../../engine/drawing/texture.js';
import type { Facts, InspectedFile, Reference } from './inspected-file.js';

const sum = <Item>(items: readonly Item[], count: (item: Item) => number): number =>
  items.reduce((total, item) => total + count(item), 0);

/** Gives a map reader its files from disk, and records each file that the reader requests. */
class TrackedMapFiles implements MapFiles {
  readonly #references = new Map<string, Reference>();

  constructor(private readonly inspected: InspectedFile) {}

  /** Sorted by name, because the order of the requests depends on disk timing. */
  get references(): Reference[] {
    return [...this.#references.keys()].sort().map((key) => this.#references.get(key) as Reference);
  }

  async read(from: string, name: string): Promise<{ key: string; content: Content }> {
    const key = this.#track(from, name);
    const file = (await this.inspected.load({ src: key, read: (opened) => opened })) as AssetFile;
    return { key, content: await parseContent(file, syntaxOf(extensionOf(key))) };
  }

  image(from: string, name: string): Promise<Texture> {
    return this.inspected.load({ src: this.#track(from, name), type: 'image' }) as Promise<Texture>;
  }

  listFolder(): Promise<string[]> {
    return readdir(new URL('.', this.inspected.key));
  }

  #track(from: string, name: string): string {
    const keys = [name, exportedPngName(name) ?? name].flatMap((fileName) => imageCandidates(from, fileName));
    this.#references.set(keys[0], this.inspected.describeReference(name, keys));
    return this.inspected.find(keys) ?? keys[0];
  }
}

async function tiledFacts(content: Content): Promise<Facts> {
  const { grid, columns, rows, isInfinite, allLayers } = await readRawMap(content);
  return {
    kind: 'tiled',
    format: content.syntax,
    ...{ orientation: grid.orientation, width: columns, height: rows, infinite: isInfinite },
    ...{ tileWidth: grid.cellWidth, tileHeight: grid.cellHeight },
    tileLayerCount: allLayers.filter(({ type }) => type === 'tilelayer').length,
    nonEmptyCells: sum(allLayers, ({ filled }) => filled),
    objectCount: sum(allLayers, ({ objects }) => objects.length),
    layerNames: allLayers.map(({ fields }) => fields.text('name', '')),
  };
}

async function worldFacts(content: Content, files: MapFiles): Promise<Facts> {
  const { entries, patternCount } = await readWorldOutline(content, files);
  const levels = entries.map(({ name, x, y }) => ({ name, x, y }));
  return { kind: 'tiled-world', patternCount, levelCount: levels.length, levels };
}

function countLevel({ layers }: OpenedLevel): Record<string, number> {
  const positions = layers.map((layer) =>
    tilesIn(layer).map((tile) => `${readPair(new Fields(`${layer.location}: a tile`, tile), 'px')}`),
  );
  return {
    layerCount: layers.length,
    tileLayerCount: positions.filter(({ length }) => length > 0).length,
    tileCount: sum(positions, ({ length }) => length),
    nonEmptyCells: sum(positions, (own) => new Set(own).size),
    intGridCells: sum(
      layers,
      (layer) => layer.list('intGridCsv', []).filter((value) => coerceNumber(value) !== 0).length,
    ),
    objectCount: sum(layers, (layer) => layer.list('entityInstances', []).length),
  };
}

async function ldtkFacts(key: string, content: Content, files: MapFiles): Promise<Facts> {
  const { worlds, levels } = readOutline(content);
  const facts = levels.map(async (level) => {
    const { name, world, width, height } = level;
    // An error in a level's own file is reported under the references or the problems.
    const counts = await openLevel(key, level, files)
      .then(countLevel)
      .catch(() => ({}));
    return { name, ...(worlds.length > 1 && { world }), width, height, ...counts };
  });
  return { kind: 'ldtk', worldNames: worlds, levelCount: levels.length, levels: await Promise.all(facts) };
}

export async function mapFacts(inspected: InspectedFile, content: Content): Promise<Facts> {
  const files = new TrackedMapFiles(inspected);
  const facts = await (isWorld(content)
    ? worldFacts(content, files)
    : isLdtk(content)
      ? ldtkFacts(inspected.key, content, files)
      : tiledFacts(content));
  // Reading the map reveals which files it refers to. Any error is then reported with the loader's own message.
  const isValid = await readTileMap(inspected.key, content, files).then(
    () => true,
    () => false,
  );
  const { references } = files;
  return { ...facts, references, problems: isValid ? [] : await inspected.problemsOf('tileMap', references) };
}
