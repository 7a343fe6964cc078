import { describe } from '../../../../engine/describe.js';
import { BLEND_MODES } from '../../../../engine/drawing/blend.js';
import type { Texture } from '../../../../engine/drawing/texture.js';
import { TRANSPARENT, WHITE } from '../../../../engine/maths/stored-color.js';
import { LayerTiles, type LayerTraits, type MapLayer, type MapObject } from '../../../tile-maps/map-layer.js';
import { codeOf, FLAG_BITS, type MapTile } from '../../../tile-maps/map-tile.js';
import type { Palette } from '../../../tile-maps/palette.js';
import { TileMap } from '../../../tile-maps/tile-map.js';
import { Fields } from '../../fields.js';
import { aDistance, aFraction, awaitInOrder, type MapFiles, readMapColor, withErrorLocation } from '../map-files.js';
import { loadDependencies, type MapDependencies } from './load-dependencies.js';
import { readProperties } from './properties.js';
import { depthOf, readObject } from './read-object.js';
import { type RawLayer, type RawMap, readChoice } from './read-raw-map.js';
import { loadImage } from './read-tileset.js';
import { applyTemplate } from './template.js';
import { anId } from './tile-ids.js';

interface ReadContext extends MapDependencies {
  readonly key: string;
  readonly draft: RawMap;
  readonly images: ReadonlyMap<RawLayer, Texture | null>;
}

function findTile(palette: Palette, code: number, location: () => string): MapTile {
  const tile = palette.find(code);
  if (tile) return tile;
  const id = code >>> FLAG_BITS;
  const set = palette.tilesetOf(id);
  const detail = set ? `. It would be tile ${id - set.firstId} of ${describe(set.name)}, which has no such tile` : '';
  throw new RangeError(`${location()} has the tile id ${id}, which is in no tileset${detail}`);
}

function readTraits(fields: Fields, key: string): LayerTraits {
  // Older versions of Tiled stored an image layer's offset as `x` and `y`.
  const isImage = fields.get('type') === 'imagelayer';
  const [x, y] = ['x', 'y'].map((axis) =>
    fields.number(`offset${axis}`, aDistance, isImage ? fields.number(axis, aDistance, 0) : 0),
  );
  return {
    name: fields.text('name', ''),
    type: fields.text('class', ''),
    x,
    y,
    visible: fields.flag('visible', true),
    opacity: fields.number('opacity', aFraction, 1),
    // Tiled ignores a tint colour that lacks its #.
    tint: /^[\da-f]+$/i.test(fields.text('tintcolor', '')) ? WHITE : readMapColor(fields, 'tintcolor', WHITE),
    blend: readChoice(fields, 'mode', BLEND_MODES),
    parallaxX: fields.number('parallaxx', aDistance, 1),
    parallaxY: fields.number('parallaxy', aDistance, 1),
    properties: readProperties(fields, key),
  };
}

function readObjects(
  { fields, objects }: RawLayer,
  { key, draft: rawMap, palette, templates }: ReadContext,
): MapObject[] {
  const read = objects.map((source) => {
    const { object, properties, template } = applyTemplate(source, key, templates);
    const code = source.has('gid') ? codeOf(source.number('gid', anId)) : (template?.code ?? 0);
    const tile = code === 0 ? undefined : findTile(palette, code, () => source.location);
    return { object: readObject(object, rawMap.grid, tile, properties), depth: depthOf(object, rawMap.grid) };
  });
  if (readChoice(fields, 'draworder', ['topdown', 'index']) === 'topdown')
    read.sort((first, second) => first.depth - second.depth);
  return read.map(({ object }) => object);
}

function readTiles(layer: RawLayer, name: string, { key, draft: rawMap, palette }: ReadContext): LayerTiles {
  const { grid, columns, rows, isInfinite } = rawMap;
  for (const [code, { column, row }] of layer.used)
    findTile(palette, code, () => `${layer.fields.location}: cell (${column}, ${row})`);
  const order = readChoice(rawMap.fields, 'renderorder', ['right-down', 'right-up', 'left-down', 'left-up']);
  const isOrdered = grid.orientation === 'orthogonal';
  return new LayerTiles(`${key}#layer ${layer.index} ${name}`, grid, {
    palette,
    cells: layer.cells,
    used: [...layer.used.keys()],
    size: isInfinite ? undefined : { columns, rows },
    rightToLeft: isOrdered && order.startsWith('left'),
    bottomToTop: isOrdered && order.endsWith('up'),
  });
}

function readLayer(layer: RawLayer, context: ReadContext): MapLayer {
  const { fields, type } = layer;
  const traits = readTraits(fields, context.key);
  if (type === 'group')
    return { ...traits, kind: 'group', layers: layer.layers.map((inner) => readLayer(inner, context)) };
  if (type === 'objectgroup') return { ...traits, kind: 'objects', objects: readObjects(layer, context) };
  if (type === 'tilelayer')
    return { ...traits, kind: 'tiles', scale: 1, tiles: readTiles(layer, traits.name, context) };
  const [repeatX, repeatY] = [fields.flag('repeatx'), fields.flag('repeaty')];
  return {
    ...traits,
    kind: 'image',
    texture: context.images.get(layer) ?? null,
    repeatX,
    repeatY,
    scaleX: 1,
    scaleY: 1,
  };
}

/** Loads a map's dependencies and builds the `TileMap`. Error messages are appended to "cannot load ...: ". */
export async function readTiledMap(key: string, rawMap: RawMap, files: MapFiles): Promise<TileMap> {
  const { fields, grid, columns, rows, range } = rawMap;
  const imageLayers = rawMap.allLayers.filter(({ type }) => type === 'imagelayer');
  const loadLayerImage = (layer: RawLayer) =>
    withErrorLocation(layer.fields.location, () => loadImage(new Fields('', layer.fields.values), key, files));
  const [dependencies, loading] = [loadDependencies(key, rawMap, files), awaitInOrder(imageLayers.map(loadLayerImage))];
  await awaitInOrder<unknown>([dependencies, loading]);
  const images = new Map((await loading).map((image, index) => [imageLayers[index], image]));
  const context = { ...(await dependencies), key, draft: rawMap, images };
  return new TileMap(key, {
    ...grid.boundsOf(range),
    ...{ grid, columns, rows, palette: context.palette },
    type: fields.text('class', ''),
    background: readMapColor(fields, 'backgroundcolor', TRANSPARENT),
    properties: readProperties(fields, key),
    parallaxOrigin: [fields.number('parallaxoriginx', aDistance, 0), fields.number('parallaxoriginy', aDistance, 0)],
    layers: rawMap.layers.map((layer) => readLayer(layer, context)),
  });
}
