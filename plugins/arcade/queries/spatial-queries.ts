import type { Entity, Rectangle, World } from '../../../core.js';
import { check, checkOptions, getPlugin, type Rule, rules } from '../../../plugin.js';
import { arcadePlugin } from '../arcade-plugin.js';
import { INSIDE } from '../geometry/narrow-phase.js';
import type { BodyFilter, BodyFinder } from './body-finder.js';

/** A line segment from (`x`, `y`) to (`toX`, `toY`), in world pixels. */
export interface Ray extends BodyFilter {
  readonly x: number;
  readonly y: number;
  readonly toX: number;
  readonly toY: number;
}

/** The first thing that `raycast` hits, with the point of the hit and its distance from the ray's start, in world pixels. */
export interface RayHit {
  /** A body, or a tile layer. */
  entity: Entity;
  x: number;
  y: number;
  /** A unit vector out of the surface that was hit. Both are 0 if the ray starts inside it. */
  normalX: number;
  normalY: number;
  distance: number;
}

/** A long ray is searched in segments, so that it need not test everything in its bounding box. */
const MAX_SEGMENTS = 64;
const SEGMENT_LENGTH = 128;

const FILTER = {
  mask: rules.bitMask,
  ignore: rules.integer(0),
  sensors: rules.boolean,
};
type Rules = Readonly<Record<string, Rule>>;
const RAY: Rules = { x: rules.finite, y: rules.finite, toX: rules.finite, toY: rules.finite };
const BOX: Rules = { x: rules.finite, y: rules.finite, width: rules.nonNegative, height: rules.nonNegative };
const CIRCLE: Rules = { x: rules.finite, y: rules.finite, radius: rules.nonNegative };

/** Throws if a query is invalid. The callers test its numbers themselves, because passing them here would allocate. */
function checkQuery(caller: string, query: BodyFilter, required: Rules, hasValidNumbers: boolean): void {
  let isValid = hasValidNumbers;
  for (const name in query) {
    if (name in required) continue;
    const value = query[name as keyof BodyFilter];
    isValid &&= name in FILTER && (value === undefined || FILTER[name as keyof BodyFilter].accepts(value));
  }
  if (isValid) return;
  checkOptions(caller, query, { ...required, ...FILTER });
  for (const [name, rule] of Object.entries(required)) check(`${caller}: "${name}"`, query[name as never], rule);
}

/**
 * Returns the finder, with a point as its shape. The callers position it, because reading three types of query here
 * would allocate.
 */
function prepareFinder(world: World): BodyFinder {
  const finder = getPlugin(world, arcadePlugin).getFinder();
  const { cast } = finder;
  finder.prepare();
  cast.halfWidth = cast.halfHeight = cast.radius = cast.skin = 0;
  cast.moveX = cast.moveY = cast.time = 0;
  return finder;
}

/**
 * The first body or solid tile along a ray, or undefined. One-way platforms are hit only from above. Given `into`, it
 * fills and returns that object and allocates nothing.
 */
export function raycast(world: World, ray: Ray, into?: Partial<RayHit>): RayHit | undefined {
  const isValid =
    rules.object.accepts(ray) &&
    Number.isFinite(ray.x) &&
    Number.isFinite(ray.y) &&
    Number.isFinite(ray.toX) &&
    Number.isFinite(ray.toY);
  checkQuery('raycast', ray, RAY, isValid);
  const finder = prepareFinder(world);
  const { cast } = finder;
  const { narrow } = cast;
  const spanX = ray.toX - ray.x;
  const spanY = ray.toY - ray.y;
  const length = Math.sqrt(spanX * spanX + spanY * spanY);
  const segments = Math.min(Math.floor(length / SEGMENT_LENGTH) + 1, MAX_SEGMENTS);
  for (let segment = 0; segment < segments; segment++) {
    cast.moveX = spanX / segments;
    cast.moveY = spanY / segments;
    cast.x = ray.x + cast.moveX * segment;
    cast.y = ray.y + cast.moveY * segment;
    finder.collect(ray, ray.sensors ?? false);
    // A segment's candidates are tested against the whole ray, so that splitting the ray does not change the result.
    cast.x = ray.x;
    cast.y = ray.y;
    cast.moveX = spanX;
    cast.moveY = spanY;
    const first = cast.findFirst(false);
    if (first < 0 || narrow.time > (segment + 1) / segments) continue;
    const isInside = cast.sweep(first) === INSIDE;
    const hit = (into ?? {}) as RayHit;
    hit.entity = cast.entities[first];
    hit.x = ray.x + spanX * narrow.time;
    hit.y = ray.y + spanY * narrow.time;
    hit.normalX = isInside ? 0 : narrow.normalX;
    hit.normalY = isInside ? 0 : narrow.normalY;
    hit.distance = length * narrow.time;
    return hit;
  }
  return undefined;
}

function listOverlaps(finder: BodyFinder, filter: BodyFilter, into: Entity[]): Entity[] {
  check('the list to fill', into, rules.array);
  finder.collect(filter, filter.sensors ?? true);
  const { cast } = finder;
  let count = 0;
  for (let index = 0; index < cast.count; index++) {
    const entity = cast.entities[index];
    // A layer's tiles are consecutive, and the layer is listed once.
    if (count > 0 && into[count - 1] === entity) continue;
    cast.setUpTest(index).measure();
    if (cast.narrow.gap < 0) into[count++] = entity;
  }
  // Setting the length would free the array's storage, and the next query would allocate it again.
  while (into.length > count) into.pop();
  return into;
}

/**
 * The bodies and tile layers that overlap a box, given by its top left corner and size in world pixels. It fills and
 * returns `into`.
 */
export function bodiesInBox(world: World, box: Rectangle & BodyFilter, into: Entity[] = []): Entity[] {
  const isSized =
    rules.object.accepts(box) && box.width >= 0 && box.height >= 0 && Number.isFinite(box.width + box.height);
  checkQuery('bodiesInBox', box, BOX, isSized && Number.isFinite(box.x) && Number.isFinite(box.y));
  const finder = prepareFinder(world);
  const { cast } = finder;
  cast.halfWidth = box.width / 2;
  cast.halfHeight = box.height / 2;
  cast.x = box.x + cast.halfWidth;
  cast.y = box.y + cast.halfHeight;
  return listOverlaps(finder, box, into);
}

/** The bodies and tile layers that overlap a circle, given in world pixels. It fills and returns `into`. */
export function bodiesInCircle(
  world: World,
  circle: { readonly x: number; readonly y: number; readonly radius: number } & BodyFilter,
  into: Entity[] = [],
): Entity[] {
  const isSized = rules.object.accepts(circle) && Number.isFinite(circle.radius) && circle.radius >= 0;
  checkQuery('bodiesInCircle', circle, CIRCLE, isSized && Number.isFinite(circle.x) && Number.isFinite(circle.y));
  const finder = prepareFinder(world);
  finder.cast.x = circle.x;
  finder.cast.y = circle.y;
  finder.cast.radius = circle.radius;
  return listOverlaps(finder, circle, into);
}
