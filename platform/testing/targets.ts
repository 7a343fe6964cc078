import type { Point } from '../../components/coordinates.js';
import { describe, listKnown } from '../../engine/describe.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { aFiniteNumber, anObject, aString, aWholeNumber, check, type Rule } from '../../engine/rules.js';
import type { HostAdapter } from './host-adapter.js';
import { findPointerPositions, findUncoveredPosition } from './in-game/pointer-positions.js';
import { listNames } from './in-game/read.js';
import type { Target } from './test-game.js';

const aTarget: Rule = {
  expects: 'a name, an entity, or a point with x and y',
  accepts: (value) => aString.accepts(value) || aWholeNumber(1).accepts(value) || anObject.accepts(value),
};

/** Validates arguments that are either a target, or an x and a y. */
export function readTarget(caller: string, first: Target, y?: number): Target {
  const target = y === undefined ? first : { x: first as number, y };
  check(`${caller}: the target`, target, aTarget);
  if (typeof target === 'object') {
    check('the x to point at', target.x, aFiniteNumber);
    check('the y to point at', target.y, aFiniteNumber);
  }
  return target;
}

export async function findNamed(host: HostAdapter, name: string): Promise<Entity> {
  const names = await host.run(listNames);
  const found = names.find(([candidate]) => candidate === name);
  if (found) return found[1];
  const known = listKnown('names', new Set(names.map(([candidate]) => candidate)));
  throw new Error(`the game has no entity or button named ${describe(name)}. ${known}`);
}

/**
 * Returns a target's position on the screen. Unless `mayBeCovered` is set, a press at that point reaches the target.
 */
export async function locate(host: HostAdapter, target: Target, mayBeCovered = false): Promise<Point> {
  if (typeof target === 'object') return target;
  const entity = typeof target === 'string' ? await findNamed(host, target) : target;
  const subject = `cannot point at ${typeof target === 'string' ? describe(target) : `entity ${entity}`}: it`;
  const found = await host.run(findPointerPositions, entity);
  if ('problem' in found) throw new Error(`${subject} ${found.problem}`);
  if (mayBeCovered || !found.isDrawn) return found.positions[0];
  const clear = await host.run(findUncoveredPosition, entity, found.positions);
  if (typeof clear === 'object') return clear;
  if (!clear) throw new Error(`${subject} is masked out or transparent, or a Pickable lets the pointer through it`);
  const name = (await host.run(listNames)).find(([, candidate]) => candidate === clear)?.[0];
  throw new Error(`${subject} is covered by ${name ? describe(name) : `entity ${clear}`}`);
}
