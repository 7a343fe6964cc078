import { defineComponent, type Fields, type Schema } from '../ecs/component.js';
import { check, type Rule } from '../rules.js';

/** Values that outlast the page, as `defineSave` declares them. */
export interface Save<F extends Fields = Fields> {
  /** What it is stored under. */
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
 * Declares values that outlast the page, with the field types of a component but for `entity` and `ref`.
 * All of a site's pages share one storage, so `game` must be a name that no other game there uses.
 */
export function defineSave<F extends Fields>(game: string, name: string, fields: F): Save<F> {
  check('defineSave: the name of the game', game, aName);
  check('defineSave: the name of the save', name, aName);
  const { schema } = defineComponent(name, fields);
  for (const [field, { kind }] of Object.entries(fields)) {
    if (kind !== 'entity' && kind !== 'ref') continue;
    throw new TypeError(
      `defineSave: ${name}.${field} has the type ${kind}, which cannot outlast a game. Use a number, bool, color or string`,
    );
  }
  return { key: `kinora:${game}:${name}`, fields, schema };
}
