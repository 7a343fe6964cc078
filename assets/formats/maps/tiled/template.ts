import { describe } from '../../../../engine/describe.js';
import type { MapProperties } from '../../../tile-maps/map-tile.js';
import { Fields } from '../../fields.js';
import { inOrder, type MapFiles, within } from '../map-files.js';
import { openTiled } from './as-json.js';
import { mergeProperties, readProperties } from './properties.js';

export interface Template {
  /** That of its file. */
  readonly key: string;
  readonly root: Fields;
  readonly object: Fields;
  readonly properties: MapProperties;
}

const SHAPES = ['ellipse', 'capsule', 'point', 'polygon', 'polyline'];

/** Reads each template that these objects name, once, and has `finish` add to it. The result is by the name that they give. */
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
    await inOrder(
      [...users].map(([name, { place }]) => within(`${place}: template ${describe(name)}`, () => load(name))),
    ),
  );
}

/** An object's values and properties, over its template's. */
export function applyTemplate<Own extends Template>(own: Fields, from: string, templates: ReadonlyMap<string, Own>) {
  const template = own.has('template') ? templates.get(own.fileName('template')) : undefined;
  const properties = mergeProperties(template?.properties, readProperties(own, from));
  if (!template) return { object: own, properties };
  // A shape of its own takes the place of its template's.
  const dropped = SHAPES.some((name) => own.has(name)) ? SHAPES : [];
  const inherited = Object.entries(template.object.values).filter(([name]) => !dropped.includes(name));
  return { object: new Fields(own.place, { ...Object.fromEntries(inherited), ...own.values }), properties, template };
}
