import { aWholeNumber } from '../../../../engine/rules.js';
import { candidateKeys } from '../../../candidate-keys.js';
import type { MapObject } from '../../../tile-maps/map-layer.js';
import { type MapProperties, MapTile, type MapValue } from '../../../tile-maps/map-tile.js';
import { coerceNumber, Fields } from '../../fields.js';
import { aSize, namedFields, propertiesOf } from '../map-files.js';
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

/** An entity's tile can be any rectangle of a tileset, so it has no tile id. */
function readEntityTile(entity: Fields, { tilesets, entityTiles }: Definitions): MapTile | undefined {
  if (!entity.has('__tile')) return undefined;
  const fields = entity.fields('__tile');
  const tileset =
    tilesets.get(fields.number('tilesetUid', aUid)) ??
    fields.throwInvalid('tilesetUid', "one of the project's tilesets");
  const [x, y, width, height] = [...'xywh'].map((name) => fields.number(name, aWholeNumber(0)));
  const texture = tileset.image?.cut(fields.location, { x, y, width, height });
  if (texture && !entityTiles.has(texture.key))
    entityTiles.set(
      texture.key,
      new MapTile(texture.key, 0, { ...tileset, firstId: 0, keepsAspectRatio: true }, { texture }),
    );
  return texture && entityTiles.get(texture.key);
}

export function readEntity(layer: Fields, value: unknown, definitions: Definitions): MapObject {
  const entity = namedFields(layer.location, 'entity', value, '__identifier');
  const [width, height] = [entity.number('width', aSize), entity.number('height', aSize)];
  const [[pivotX, pivotY], [positionX, positionY]] = [readPair(entity, '__pivot'), readPair(entity, 'px')];
  const [x, y] = [positionX - pivotX * width, positionY - pivotY * height];
  const tile = readEntityTile(entity, definitions);
  const tags = entity.list('__tags', []).flatMap((tag) => (typeof tag === 'string' ? [[tag, true] as const] : []));
  return {
    id: entity.text('iid', ''),
    name: entity.text('__identifier'),
    type: entity.text('__identifier'),
    shape: tile ? 'tile' : 'rectangle',
    ...{ x, y, width, height, centerX: x + width / 2, centerY: y + height / 2, rotation: 0, visible: true, opacity: 1 },
    ...(tile && { tile }),
    properties: propertiesOf(tags, Object.entries(readFields(entity, definitions.key))),
  };
}
