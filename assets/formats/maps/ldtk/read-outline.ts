// Lists a project's worlds, levels and layers, including those in external level files, without reading any tiles.
import { describe } from '../../../../engine/describe.js';
import { aWholeNumber } from '../../../../engine/rules.js';
import { Fields } from '../../fields.js';
import type { Content } from '../../recognize.js';
import {
  aCellCount,
  aDistance,
  awaitInOrder,
  CellBudget,
  type MapFiles,
  namedFields,
  withErrorLocation,
} from '../map-files.js';

export interface LevelOutline {
  readonly fields: Fields;
  readonly name: string;
  readonly world: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface ProjectOutline {
  readonly fields: Fields;
  readonly worlds: readonly string[];
  readonly levels: readonly LevelOutline[];
}

export interface OpenedLevel extends LevelOutline {
  /** Back to front. */
  readonly layers: readonly Fields[];
}

const aLength = aWholeNumber(0, 1e9);

/** In a linear layout, levels have no position of their own, so they are placed end to end. */
function listLevels(world: Fields, name: string): LevelOutline[] {
  const layout = world.text('worldLayout', '');
  let offset = 0;
  return world.list('levels').map((value) => {
    const fields = namedFields(world.location, 'level', value, 'identifier');
    const [width, height] = [fields.number('pxWid', aLength), fields.number('pxHei', aLength)];
    let [x, y] = [fields.number('worldX', aDistance, 0), fields.number('worldY', aDistance, 0)];
    if (layout === 'LinearHorizontal') [x, y, offset] = [offset, 0, offset + width];
    if (layout === 'LinearVertical') [x, y, offset] = [0, offset, offset + height];
    return { fields, name: fields.text('identifier'), world: name, x, y, width, height };
  });
}

export function readOutline({ value }: Content): ProjectOutline {
  const fields = new Fields('', value);
  if (fields.has('layerInstances'))
    throw new SyntaxError('it is one level of an LDtk project. Load the project, and use its level()');
  const listed = fields.list('worlds', []).map((world) => namedFields('', 'world', world, 'identifier'));
  const worlds = listed.length > 0 ? listed.map((world) => world.text('identifier')) : ['World'];
  return { fields, worlds, levels: worlds.flatMap((name, index) => listLevels(listed[index] ?? fields, name)) };
}

/** An external level file repeats everything that the project says about the level, and adds its layers. */
export async function openLevel(key: string, level: LevelOutline, files: MapFiles): Promise<OpenedLevel> {
  let { fields } = level;
  if (!fields.has('layerInstances') && fields.has('externalRelPath')) {
    const name = fields.fileName('externalRelPath');
    const location = `${fields.location} in ${describe(name)}`;
    const { content } = await withErrorLocation(location, () => files.read(key, name));
    fields = new Fields(location, content.value);
  }
  const layers = fields
    .list('layerInstances')
    .map((layer) => namedFields(fields.location, 'layer', layer, '__identifier'));
  return { ...level, fields, layers: layers.reverse() };
}

export const tilesIn = (layer: Fields): readonly unknown[] => [
  ...layer.list('autoLayerTiles', []),
  ...layer.list('gridTiles', []),
];

export async function openLevels(key: string, { levels }: ProjectOutline, files: MapFiles): Promise<OpenedLevel[]> {
  const opened = await awaitInOrder(levels.map((level) => openLevel(key, level, files)));
  const budget = new CellBudget();
  for (const layer of opened.flatMap(({ layers }) => layers)) {
    if (layer.get('__type') !== 'Entities')
      budget.spend(layer.location, layer.number('__cWid', aCellCount), layer.number('__cHei', aCellCount));
  }
  return opened;
}
