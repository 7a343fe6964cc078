import type { Texture } from '../../../../engine/drawing/texture.js';
import { aWholeNumber } from '../../../../engine/rules.js';
import { candidateKeys } from '../../../candidate-keys.js';
import type { MapObject } from '../../../tile-maps/map-layer.js';
import { type MapProperties, MapTile, type MapValue } from '../../../tile-maps/map-tile.js';
import { withFootprint } from '../../../tile-maps/object-footprint.js';
import { type LayoutRules, RENDER_MODES, TileLayout } from '../../../tile-maps/tile-layout.js';
import { coerceNumber, Fields } from '../../fields.js';
import { aFraction, aSize, namedFields, propertiesOf } from '../map-files.js';
import { readPair } from './read-cells.js';
import { aUid, type Definitions } from './read-definitions.js';

function readValue(location: string, type: string, value: unknown, key: string): MapValue {
  if (value === null || value === undefined) return null;
  if (Array.isArray(value))
    return value.map((item) => readValue(location, type.replace(/^Array<(.*)>$/, '$1'), item, key));
  const wrapper = new Fields(location, { __value: value });
  if (type === 'Int' || type === 'Float') return wrapper.number('__value');
  if (type === 'Bool') return wrapper.flag('__value');
  if (type === 'FilePath') return candidateKeys(key, wrapper.text('__value'))[0];
  if (type === 'EntityRef') return wrapper.fields('__value').text('entityIid');
  if (typeof value !== 'object') return value as MapValue;
  return propertiesOf(Object.entries(value).map(([name, member]) => [name, coerceNumber(member) as MapValue]));
}

/** Reads the custom fields of a level or an entity. Paths are relative to the project file, whose key is `key`. */
export function readFields(owner: Fields, key: string): MapProperties {
  return propertiesOf(
    owner.list('fieldInstances', []).map((value) => {
      const field = namedFields(owner.location, 'field', value, '__identifier');
      return [
        field.text('__identifier'),
        readValue(field.location, field.text('__type', ''), field.get('__value'), key),
      ];
    }),
  );
}

function readLayoutRules(definition: Fields, texture: Texture, pivot: [number, number]): LayoutRules {
  // Old projects call the mode `Cover` by the name `Crop`.
  const name = definition.text('tileRenderMode', 'FitInside').replace(/^Crop$/, 'Cover');
  const mode =
    RENDER_MODES.find((known) => known === name) ??
    definition.throwInvalid('tileRenderMode', `one of ${RENDER_MODES.join(', ')}`);
  const given = mode === 'NineSlice' ? definition.list('nineSliceBorders', []) : [];
  const sides = ['top', 'right', 'bottom', 'left'];
  const fields = Fields.ofList(definition.subjectOf('nineSliceBorders'), given, sides);
  const [top, right, bottom, left] = sides.map((side) => fields.number(side, aWholeNumber(0), 0));
  // A field may give the entity a smaller tile than the borders were made for. A pixel is left for the middle.
  const fit = (first: number, last: number, pixels: number): number[] =>
    [first, last].map((border) =>
      first + last < pixels ? border : Math.floor((border * (pixels - 1)) / (first + last)),
    );
  const [across, down] = [fit(left, right, texture.width), fit(top, bottom, texture.height)];
  const [pivotX, pivotY] = pivot.map((fraction) => Math.min(Math.max(fraction, 0), 1));
  const alpha = definition.number('tileOpacity', aFraction, 1);
  return { mode, pivot: [pivotX, pivotY], borders: [down[0], across[1], down[1], across[0]], alpha };
}

/** An entity's tile can be any rectangle of a tileset, so it has no tile id. */
function readEntityTile(
  entity: Fields,
  definition: Fields,
  pivot: [number, number],
  { tilesets, entityTiles }: Definitions,
): MapTile | undefined {
  if (!entity.has('__tile')) return undefined;
  const fields = entity.fields('__tile');
  const tileset =
    tilesets.get(fields.number('tilesetUid', aUid)) ??
    fields.throwInvalid('tilesetUid', "one of the project's tilesets");
  // Before LDtk 1.0, the rectangle was an array.
  const sides = [...'xywh'];
  const region = fields.has('srcRect')
    ? Fields.ofList(fields.subjectOf('srcRect'), fields.get('srcRect'), sides)
    : fields;
  const [x, y, width, height] = sides.map((name) => region.number(name, aWholeNumber(0)));
  const texture = tileset.image?.cut(fields.location, { x, y, width, height });
  if (!texture) return undefined;
  const rules = readLayoutRules(definition, texture, pivot);
  const cacheKey = JSON.stringify([texture.key, rules]);
  if (!entityTiles.has(cacheKey)) {
    const source = { ...tileset, firstId: 0, keepsAspectRatio: rules.mode !== 'Stretch' };
    entityTiles.set(cacheKey, new MapTile(texture.key, 0, source, { texture, layout: new TileLayout(texture, rules) }));
  }
  return entityTiles.get(cacheKey);
}

export function readEntity(layer: Fields, value: unknown, definitions: Definitions): MapObject {
  const entity = namedFields(layer.location, 'entity', value, '__identifier');
  const definition = definitions.entities.get(entity.number('defUid', aUid, 0)) ?? new Fields(entity.location, {});
  // In old projects, only the definition has the size and the pivot.
  const [width, height] = ['width', 'height'].map((side) =>
    (entity.has(side) ? entity : definition).number(side, aSize),
  );
  const [pivotX, pivotY] =
    entity.has('__pivot') || !definition.has('pivotX')
      ? readPair(entity, '__pivot')
      : [definition.number('pivotX', aFraction), definition.number('pivotY', aFraction)];
  const [positionX, positionY] = readPair(entity, 'px');
  const [x, y] = [positionX - pivotX * width, positionY - pivotY * height];
  const tile = readEntityTile(entity, definition, [pivotX, pivotY], definitions);
  const tags = entity.list('__tags', []).flatMap((tag) => (typeof tag === 'string' ? [[tag, true] as const] : []));
  return withFootprint({
    id: entity.text('iid', ''),
    name: entity.text('__identifier'),
    type: entity.text('__identifier'),
    shape: tile ? 'tile' : 'rectangle',
    ...{ x, y, width, height, centerX: x + width / 2, centerY: y + height / 2, rotation: 0, visible: true, opacity: 1 },
    ...(tile && { tile }),
    properties: propertiesOf(tags, Object.entries(readFields(entity, definitions.key))),
  });
}
