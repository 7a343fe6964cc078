import { describe } from '../../../../engine/describe.js';
import { candidateKeys } from '../../../candidate-keys.js';
import type { MapProperties, MapValue } from '../../../tile-maps/map-tile.js';
import { Fields, isObject } from '../../fields.js';
import { propertiesOf } from '../map-files.js';

/** Tiled puts alpha first, and CSS puts it last. */
const asCss = (color: string): string => color.replace(/^#([\da-f]{2})([\da-f]{6})$/i, '#$2$1');

/** JSON does not give the types of a class's members, so a colour is recognised by its syntax, in XML too. */
function readMember(value: unknown): MapValue {
  if (Array.isArray(value))
    return value.map((item) => readMember(isObject(item) && 'value' in item ? item.value : item));
  if (isObject(value)) return propertiesOf(Object.entries(value).map(([name, member]) => [name, readMember(member)]));
  return typeof value === 'string' ? asCss(value) : (value as MapValue);
}

function readValue(fields: Fields, from: string): MapValue {
  switch (fields.text('type', 'string')) {
    case 'int':
    case 'float':
    case 'object':
      return fields.number('value', undefined, 0);
    case 'bool':
      return fields.flag('value');
    case 'color':
      return asCss(fields.text('value', ''));
    case 'file':
      return fields.has('value') ? candidateKeys(from, fields.text('value'))[0] : '';
    case 'class':
      return fields.has('members') ? readProperties(fields, from, 'members') : readMember(fields.get('value') ?? {});
    case 'list':
      return fields.list('value', []).map((item) => readValue(new Fields(`${fields.location}: an item`, item), from));
    default:
      return typeof fields.get('value') === 'boolean' && !fields.has('type')
        ? fields.flag('value')
        : fields.text('value', '');
  }
}

/** `from` is the key of the file that contains the properties. */
export function readProperties(owner: Fields, from: string, list = 'properties'): MapProperties {
  // Before Tiled 1.2, JSON stored properties as a plain object.
  if (isObject(owner.get(list))) return readMember(owner.get(list)) as MapProperties;
  const prefix = owner.location ? `${owner.location}: ` : '';
  return propertiesOf(
    owner.list(list, []).map((property) => {
      const name = new Fields(`${prefix}a property`, property).text('name');
      return [name, readValue(new Fields(`${prefix}the property ${describe(name)}`, property), from)];
    }),
  );
}

/** Later properties override earlier ones. Classes are merged recursively, as Tiled saves only the changed members. */
export function mergeProperties(...layers: readonly (MapProperties | undefined)[]): MapProperties {
  const merged: Record<string, MapValue | undefined> = Object.create(null);
  for (const [name, value] of layers.flatMap((layer) => Object.entries(layer ?? {}))) {
    const inherited = merged[name];
    merged[name] =
      isObject(inherited) && isObject(value)
        ? mergeProperties(inherited as MapProperties, value as MapProperties)
        : value;
  }
  return merged;
}
