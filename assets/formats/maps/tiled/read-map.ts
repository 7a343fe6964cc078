import { describe } from '../../../../engine/describe.js';
import { BLEND_MODES } from '../../../../engine/drawing/blend.js';
import type { Texture } from '../../../../engine/drawing/texture.js';
import { TRANSPARENT, WHITE } from '../../../../engine/maths/stored-color.js';
import { LayerTiles, type LayerTraits, type MapLayer, type MapObject } from '../../../tile-maps/map-layer.js';
import { codeOf, FLAG_BITS, type MapTile } from '../../../tile-maps/map-tile.js';
import type { Palette } from '../../../tile-maps/palette.js';
import { TileMap } from '../../../tile-maps/tile-map.js';
import { Fields } from '../../fields.js';
import { aDistance, aFraction, inOrder, type MapFiles, readMapColor, within } from '../map-files.js';
import { gatherParts, type MapParts } from './gather-parts.js';
import { readProperties } from './properties.js';
import { type LayerDraft, type MapDraft, readChoice } from './read-draft.js';
import { depthOf, readObject } from './read-object.js';
import { loadImage } from './read-tileset.js';
import { applyTemplate } from './template.js';
import { anId } from './tile-ids.js';

interface Reading extends MapParts {
  readonly key: string;
  readonly draft: MapDraft;
  readonly images: ReadonlyMap<LayerDraft, Texture | null>;
}

function findTile(palette: Palette, code: number, place: () => string): MapTile {
  const tile = palette.find(code);
  if (tile) return tile;
  const id = code >>> FLAG_BITS;
  const set = palette.tilesetOf(id);
  const detail = set ? `. It would be tile ${id - set.firstId} of ${describe(set.name)}, which has no such tile` : '';
  throw new RangeError(`${place()} has the tile id ${id}, which is in no tileset${detail}`);
}

function readTraits(fields: Fields, key: string): LayerTraits {
  // An image layer's offset was once its place.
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
    // Tiled shows no tint for one that lacks its #.
    tint: /^[\da-f]+$/i.test(fields.text('tintcolor', '')) ? WHITE : readMapColor(fields, 'tintcolor', WHITE),
    blend: readChoice(fields, 'mode', BLEND_MODES),
    parallaxX: fields.number('parallaxx', aDistance, 1),
    parallaxY: fields.number('parallaxy', aDistance, 1),
    properties: readProperties(fields, key),
  };
}

function readObjects({ fields, objects }: LayerDraft, { key, draft, palette, templates }: Reading): MapObject[] {
  const read = objects.map((own) => {
    const { object, properties, template } = applyTemplate(own, key, templates);
    const code = own.has('gid') ? codeOf(own.number('gid', anId)) : (template?.code ?? 0);
    const tile = code === 0 ? undefined : findTile(palette, code, () => own.place);
    return { object: readObject(object, draft.grid, tile, properties), depth: depthOf(object, draft.grid) };
  });
  if (readChoice(fields, 'draworder', ['topdown', 'index']) === 'topdown')
    read.sort((one, other) => one.depth - other.depth);
  return read.map(({ object }) => object);
}

function readTiles(layer: LayerDraft, name: string, { key, draft, palette }: Reading): LayerTiles {
  const { grid, columns, rows, isInfinite } = draft;
  for (const [code, { column, row }] of layer.used)
    findTile(palette, code, () => `${layer.fields.place}: cell (${column}, ${row})`);
  const order = readChoice(draft.fields, 'renderorder', ['right-down', 'right-up', 'left-down', 'left-up']);
  const isOrdered = grid.orientation === 'orthogonal';
  return new LayerTiles(`${key}#layer ${layer.index} ${name}`, grid, {
    palette,
    cells: layer.cells,
    used: [...layer.used.keys()],
    size: isInfinite ? undefined : { columns, rows },
    leftwards: isOrdered && order.startsWith('left'),
    upwards: isOrdered && order.endsWith('up'),
  });
}

function readLayer(layer: LayerDraft, reading: Reading): MapLayer {
  const { fields, type } = layer;
  const traits = readTraits(fields, reading.key);
  if (type === 'group')
    return { ...traits, kind: 'group', layers: layer.layers.map((inner) => readLayer(inner, reading)) };
  if (type === 'objectgroup') return { ...traits, kind: 'objects', objects: readObjects(layer, reading) };
  if (type === 'tilelayer')
    return { ...traits, kind: 'tiles', scale: 1, tiles: readTiles(layer, traits.name, reading) };
  const [repeatX, repeatY] = [fields.flag('repeatx'), fields.flag('repeaty')];
  return {
    ...traits,
    kind: 'image',
    texture: reading.images.get(layer) ?? null,
    repeatX,
    repeatY,
    scaleX: 1,
    scaleY: 1,
  };
}

/** Puts a map together with the files that it names. Errors finish "cannot load ...: ". */
export async function readTiledMap(key: string, draft: MapDraft, files: MapFiles): Promise<TileMap> {
  const { fields, grid, columns, rows, range } = draft;
  const pictured = draft.allLayers.filter(({ type }) => type === 'imagelayer');
  const loadOf = (layer: LayerDraft) =>
    within(layer.fields.place, () => loadImage(new Fields('', layer.fields.values), key, files));
  const [parts, loading] = [gatherParts(key, draft, files), inOrder(pictured.map(loadOf))];
  await inOrder<unknown>([parts, loading]);
  const images = new Map((await loading).map((image, index) => [pictured[index], image]));
  const reading = { ...(await parts), key, draft, images };
  return new TileMap(key, {
    ...grid.boxOf(range),
    ...{ grid, columns, rows, palette: reading.palette },
    type: fields.text('class', ''),
    background: readMapColor(fields, 'backgroundcolor', TRANSPARENT),
    properties: readProperties(fields, key),
    parallaxOrigin: [fields.number('parallaxoriginx', aDistance, 0), fields.number('parallaxoriginy', aDistance, 0)],
    layers: draft.layers.map((layer) => readLayer(layer, reading)),
  });
}
