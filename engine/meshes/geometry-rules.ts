import { aNumberFrom, check, type Rule } from '../rules.js';
import { MeshGeometry } from './mesh-geometry.js';
import { MAX_COORDINATE } from './valid-triangles.js';

/** The most vertices that a geometry may have. It may have twice as many triangles. */
export const MAX_VERTICES = 1 << 20;

export const aCoordinate: Rule = aNumberFrom(-MAX_COORDINATE, MAX_COORDINATE);

export const anArray: Rule = {
  expects: 'an array or a typed array',
  accepts: (value) => Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof DataView)),
};

export const aGeometry: Rule = {
  expects: 'what meshGeometry, gridGeometry or ropeGeometry returns',
  accepts: (value) => value instanceof MeshGeometry,
};

/** Checks that a value is an array, and that the rule accepts each item. An error gives the item's index. */
export function checkItems(subject: string, items: ArrayLike<unknown>, rule: Rule): void {
  check(subject, items, anArray);
  for (let index = 0; index < items.length; index++)
    if (!rule.accepts(items[index])) check(`${subject}[${index}]`, items[index], rule);
}

export function checkLength(subject: string, { length }: ArrayLike<unknown>, isRight: boolean, needs: string): void {
  if (!isRight) throw new RangeError(`${subject} has a length of ${length}, but it must have ${needs}`);
}
