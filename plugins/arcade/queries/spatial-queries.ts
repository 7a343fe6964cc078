import type { Entity, Rectangle, World } from '../../../core.js';
import { check, checkOptions, getPlugin, type Rule, rules } from '../../../plugin.js';
import { arcadePlugin } from '../arcade-plugin.js';
import { INSIDE } from '../geometry/narrow-phase.js';
import type { BodyFilter, BodyFinder } from './body-finder.js';

/** A line from one point of the world to another. */
export interface Ray extends BodyFilter {
  readonly x: number;
  readonly y: number;
  readonly toX: number;
  readonly toY: number;
}

/** The first thing that `raycast` meets. */
export interface RayHit {
  /** A body, or a layer of tiles. */
  entity: Entity;
  x: number;
  y: number;
  /** Out of what was hit. Both are 0 for a ray that starts inside it. */
  normalX: number;
  normalY: number;
  distance: number;
}

/** A long ray is looked along in this many pieces at most, so that it need not look at all that lies in its bounds. */
const MOST_PIECES = 64;
const SHORTEST_PIECE = 128;

const FILTER = {
  mask: rules.bitMask,
  ignore: rules.integer(0),
  sensors: rules.boolean,
};
type Rules = Readonly<Record<string, Rule>>;
const RAY: Rules = { x: rules.finite, y: rules.finite, toX: rules.finite, toY: rules.finite };
const BOX: Rules = { x: rules.finite, y: rules.finite, width: rules.nonNegative, height: rules.nonNegative };
const CIRCLE: Rules = { x: rules.finite, y: rules.finite, radius: rules.nonNegative };

/** Throws for a bad query. The callers test its numbers, since passing them about would allocate. */
function checkQuery(caller: string, query: BodyFilter, needed: Rules, hasGoodNumbers: boolean): void {
  let isGood = hasGoodNumbers;
  for (const name in query) {
    if (name in needed) continue;
    const value = query[name as keyof BodyFilter];
    isGood &&= name in FILTER && (value === undefined || FILTER[name as keyof BodyFilter].accepts(value));
  }
  if (isGood) return;
  checkOptions(caller, query, { ...needed, ...FILTER });
  for (const [name, rule] of Object.entries(needed)) check(`${caller}: "${name}"`, query[name as never], rule);
}

/** Returns the finder, with a point as its subject. Callers place it: to read three kinds of query here would allocate. */
function openFinder(world: World): BodyFinder {
  const finder = getPlugin(world, arcadePlugin).finder;
  const { obstacles } = finder;
  finder.prepare();
  obstacles.halfWidth = obstacles.halfHeight = obstacles.radius = obstacles.skin = 0;
  obstacles.moveX = obstacles.moveY = obstacles.time = 0;
  return finder;
}

/**
 * The first body or solid tile along a ray, or undefined. What is one-way is only hit from above.
 * It fills and returns `into` if that is given, and so allocates nothing.
 */
export function raycast(world: World, ray: Ray, into?: Partial<RayHit>): RayHit | undefined {
  const isGood =
    rules.object.accepts(ray) &&
    Number.isFinite(ray.x) &&
    Number.isFinite(ray.y) &&
    Number.isFinite(ray.toX) &&
    Number.isFinite(ray.toY);
  checkQuery('raycast', ray, RAY, isGood);
  const finder = openFinder(world);
  const { obstacles } = finder;
  const { probe } = obstacles;
  const spanX = ray.toX - ray.x;
  const spanY = ray.toY - ray.y;
  const length = Math.sqrt(spanX * spanX + spanY * spanY);
  const pieces = Math.min(Math.floor(length / SHORTEST_PIECE) + 1, MOST_PIECES);
  for (let piece = 0; piece < pieces; piece++) {
    obstacles.moveX = spanX / pieces;
    obstacles.moveY = spanY / pieces;
    obstacles.x = ray.x + obstacles.moveX * piece;
    obstacles.y = ray.y + obstacles.moveY * piece;
    finder.collect(ray, ray.sensors ?? false);
    // What a piece has found is tested against the whole ray, so that the cuts change nothing.
    obstacles.x = ray.x;
    obstacles.y = ray.y;
    obstacles.moveX = spanX;
    obstacles.moveY = spanY;
    const first = obstacles.findFirst(false);
    if (first < 0 || probe.time > (piece + 1) / pieces) continue;
    const isInside = obstacles.sweep(first) === INSIDE;
    const hit = (into ?? {}) as RayHit;
    hit.entity = obstacles.entities[first];
    hit.x = ray.x + spanX * probe.time;
    hit.y = ray.y + spanY * probe.time;
    hit.normalX = isInside ? 0 : probe.normalX;
    hit.normalY = isInside ? 0 : probe.normalY;
    hit.distance = length * probe.time;
    return hit;
  }
  return undefined;
}

function listOverlaps(finder: BodyFinder, filter: BodyFilter, into: Entity[]): Entity[] {
  check('the list to fill', into, rules.array);
  finder.collect(filter, filter.sensors ?? true);
  const { obstacles } = finder;
  let count = 0;
  for (let index = 0; index < obstacles.count; index++) {
    const entity = obstacles.entities[index];
    // A layer's tiles come together, and it is listed once.
    if (count > 0 && into[count - 1] === entity) continue;
    obstacles.aim(index).measure();
    if (obstacles.probe.gap < 0) into[count++] = entity;
  }
  // Setting the length would give back the room, to be allocated again.
  while (into.length > count) into.pop();
  return into;
}

/** The bodies and layers of tiles that overlap a box, given by its top left corner. It fills and returns `into`. */
export function bodiesInBox(world: World, box: Rectangle & BodyFilter, into: Entity[] = []): Entity[] {
  const isSized =
    rules.object.accepts(box) && box.width >= 0 && box.height >= 0 && Number.isFinite(box.width + box.height);
  checkQuery('bodiesInBox', box, BOX, isSized && Number.isFinite(box.x) && Number.isFinite(box.y));
  const finder = openFinder(world);
  const { obstacles } = finder;
  obstacles.halfWidth = box.width / 2;
  obstacles.halfHeight = box.height / 2;
  obstacles.x = box.x + obstacles.halfWidth;
  obstacles.y = box.y + obstacles.halfHeight;
  return listOverlaps(finder, box, into);
}

/** The bodies and layers of tiles that overlap a circle. It fills and returns `into`. */
export function bodiesInCircle(
  world: World,
  circle: { readonly x: number; readonly y: number; readonly radius: number } & BodyFilter,
  into: Entity[] = [],
): Entity[] {
  const isSized = rules.object.accepts(circle) && Number.isFinite(circle.radius) && circle.radius >= 0;
  checkQuery('bodiesInCircle', circle, CIRCLE, isSized && Number.isFinite(circle.x) && Number.isFinite(circle.y));
  const finder = openFinder(world);
  finder.obstacles.x = circle.x;
  finder.obstacles.y = circle.y;
  finder.obstacles.radius = circle.radius;
  return listOverlaps(finder, circle, into);
}
