import { describe } from '../../../../engine/describe.js';
import type { MapProperties } from '../../../tile-maps/map-tile.js';
import { Fields } from '../../fields.js';
import { awaitInOrder, type MapFiles, withErrorLocation } from '../map-files.js';
import { openTiled } from './as-json.js';
import { mergeProperties, readProperties } from './properties.js';

export interface Template {
  /** The key of the template's file. */
  readonly key: string;
  readonly root: Fields;
  readonly object: Fields;
  readonly properties: MapProperties;
}

const SHAPES = ['ellipse', 'capsule', 'point', 'polygon', 'polyline'];

/**
 * Reads each template that these objects use, once, and passes it through `finish`. The result is keyed by the file
 * name that the objects give.
 */
export async function loadTemplates<Finished>(
  objects: readonly Fields[],
  from: string,
  files: MapFiles,
  finish: (template: Template) => Finished | Promise<Finished>,
): Promise<Map<string, Finished>> {
  const users = new Map<string, Fields>();
  for (const object of objects)
    if (object.has('template') && !users.has(object.fileName('template')))
      users.set(object.fileName('template'), object);
  const load = async (name: string): Promise<[string, Finished]> => {
    const { key, content } = await files.read(from, name);
    const root = openTiled(content, 'template');
    const object = root.fields('object');
    return [name, await finish({ key, root, object, properties: readProperties(object, key) })];
  };
  return new Map(
    await awaitInOrder(
      [...users].map(([name, { location }]) =>
        withErrorLocation(`${location}: template ${describe(name)}`, () => load(name)),
      ),
    ),
  );
}

/** Merges an object with its template. The object's own values and properties win. */
export function applyTemplate<LoadedTemplate extends Template>(
  instance: Fields,
  from: string,
  templates: ReadonlyMap<string, LoadedTemplate>,
) {
  const template = instance.has('template') ? templates.get(instance.fileName('template')) : undefined;
  const properties = mergeProperties(template?.properties, readProperties(instance, from));
  if (!template) return { object: instance, properties };
  // The object's own shape replaces the template's.
  const dropped = SHAPES.some((name) => instance.has(name)) ? SHAPES : [];
  const inherited = Object.entries(template.object.values).filter(([name]) => !dropped.includes(name));
  return {
    object: new Fields(instance.location, { ...Object.fromEntries(inherited), ...instance.values }),
    properties,
    template,
  };
}
