import { aWholeNumber } from '../../../../engine/rules.js';
import type { MapObject } from '../../../tile-maps/map-layer.js';
import { type MapProperties, MapTile, type MapValue } from '../../../tile-maps/map-tile.js';
import { candidateKeys } from '../../../urls.js';
import { Fields, unquoted } from '../../fields.js';
import { aSize, partOf, propertiesOf } from '../map-files.js';
import { readPair } from './read-cells.js';
import { aUid, type Definitions } from './read-definitions.js';

function readValue(place: string, type: string, value: unknown, key: string): MapValue {
  if (value === null || value === undefined) return null;
  if (Array.isArray(value))
    return value.map((item) => readValue(place, type.replace(/^Array<(.*)>$/, '$1'), item, key));
  const holder = new Fields(place, { __value: value });
  if (type === 'Int' || type === 'Float') return holder.number('__value');
  if (type === 'Bool') return holder.flag('__value');
  if (type === 'FilePath') return candidateKeys(key, holder.text('__value'))[0];
  if (type === 'EntityRef') return holder.fields('__value').text('entityIid');
  if (typeof value !== 'object') return value as MapValue;
  return propertiesOf(Object.entries(value).map(([name, own]) => [name, unquoted(own) as MapValue]));
}

/** The fields of a level or an entity. `key` is the project's, which every path counts from. */
export function readFields(owner: Fields, key: string): MapProperties {
  return propertiesOf(
    owner.list('fieldInstances', []).map((value) => {
      const field = partOf(owner.place, 'field', value, '__identifier');
      return [field.text('__identifier'), readValue(field.place, field.text('__type', ''), field.get('__value'), key)];
    }),
  );
}

/** An entity's picture is any rectangle of a tileset, and so has no id. */
function readPicture(entity: Fields, { sheets, pictures }: Definitions): MapTile | undefined {
  if (!entity.has('__tile')) return undefined;
  const fields = entity.fields('__tile');
  const sheet =
    sheets.get(fields.number('tilesetUid', aUid)) ?? fields.throwInvalid('tilesetUid', "one of the project's tilesets");
  const [x, y, width, height] = [...'xywh'].map((name) => fields.number(name, aWholeNumber(0)));
  const texture = sheet.image?.cut(fields.place, { x, y, width, height });
  if (texture && !pictures.has(texture.key))
    pictures.set(texture.key, new MapTile(texture.key, 0, { ...sheet, firstId: 0, keepsShape: true }, { texture }));
  return texture && pictures.get(texture.key);
}

export function readEntity(layer: Fields, value: unknown, definitions: Definitions): MapObject {
  const entity = partOf(layer.place, 'entity', value, '__identifier');
  const [width, height] = [entity.number('width', aSize), entity.number('height', aSize)];
  const [[pivotX, pivotY], [placeX, placeY]] = [readPair(entity, '__pivot'), readPair(entity, 'px')];
  const [x, y] = [placeX - pivotX * width, placeY - pivotY * height];
  const tile = readPicture(entity, definitions);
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
