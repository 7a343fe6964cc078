import { defineComponent, type Fields, type Schema } from '../ecs/component.js';
import { check, type Rule } from '../rules.js';

/** A set of persistent values, declared by `defineSave`. */
export interface Save<F extends Fields = Fields> {
  /** The storage key. */
  readonly key: string;
  readonly fields: F;
  /** @internal */
  readonly schema: Schema;
}

const aName: Rule = {
  expects: 'a string that is not empty and has no colon',
  accepts: (value) => typeof value === 'string' && /^[^:]+$/.test(value),
};

export const aSave: Rule = {
  expects: 'what defineSave returned',
  accepts: (value) => typeof (value as Save)?.key === 'string' && (value as Save).schema !== undefined,
};

/**
 * Declares values that persist between visits. It accepts the field types of a component, except `entity` and `ref`.
 * All pages of a site share one storage, so `game` must be a name that no other game on the site uses.
 */
export function defineSave<F extends Fields>(game: string, name: string, fields: F): Save<F> {
  check('defineSave: the name of the game', game, aName);
  check('defineSave: the name of the save', name, aName);
  const { schema } = defineComponent(name, fields);
  for (const [field, { kind }] of Object.entries(fields)) {
    if (kind !== 'entity' && kind !== 'ref') continue;
    throw new TypeError(
      `defineSave: ${name}.${field} has the type ${kind}, which cannot be stored. Use a number, bool, color or string`,
    );
  }
  return { key: `kinora:${game}:${name}`, fields, schema };
}
