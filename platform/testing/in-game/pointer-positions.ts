import type { Point } from '../../../components/coordinates.js';
import type { Component } from '../../../engine/ecs/component.js';
import type { Entity } from '../../../engine/ecs/fields.js';
import type { GameLoop } from '../../../engine/game/game-loop.js';
import type { Affine } from '../../../engine/geometry/affine.js';
import type { Rectangle } from '../../../engine/geometry/box.js';

/** Screen positions where the pointer might hit an entity, best first, or the reason why there are none. */
export type PointerPositions =
  { readonly positions: Point[]; readonly isDrawn: boolean } | { readonly problem: string };

export function findPointerPositions({ world }: GameLoop, root: Entity): PointerPositions {
  const { registry, drawing, viewport } = world;
  const { hierarchy } = world.entities;
  const read = (entity: Entity, name: string): Record<string, number> | undefined => {
    const component = registry.byName.get(name) as Component | undefined;
    if (!component || !registry.has(entity, component)) return undefined;
    return world.get(entity, component) as Record<string, number>;
  };
  const isHidden = (entity: Entity): boolean => {
    const { visible = true, alpha = 1 } = read(entity, 'Transform') ?? {};
    return !visible || !(alpha > 0);
  };
  if (!world.isAlive(root) || !hierarchy.has(root)) return { problem: 'is not an entity on the stage' };
  if (!world.isActive(root)) return { problem: `lies under the scene "${world.scenes.current.name}"` };
  for (let ancestor = root; ancestor; ancestor = hierarchy.parent[ancestor])
    if (isHidden(ancestor))
      return { problem: ancestor === root ? 'is hidden' : `is hidden, since entity ${ancestor} above it is` };

  const transformPoint = ([a, b, c, d, x, y]: ArrayLike<number> & Iterable<number>, at: Point): Point => ({
    x: a * at.x + c * at.y + x,
    y: b * at.x + d * at.y + y,
  });
  const toParent = (entity: Entity): ((at: Point) => Point) => {
    const [matrix, own] = [read(entity, 'Matrix'), read(entity, 'Transform')];
    if (matrix || !own) return (at) => (matrix ? transformPoint(Object.values(matrix), at) : at);
    const [cos, sin] = [Math.cos(own.rotation), Math.sin(own.rotation)];
    const skew = [Math.cos(own.skewY), Math.sin(own.skewY), -Math.sin(own.skewX), Math.cos(own.skewX), own.x, own.y];
    return ({ x, y }) => {
      const scaled = { x: (x - own.pivotX) * own.scaleX, y: (y - own.pivotY) * own.scaleY };
      return transformPoint(skew, transformPoint([cos, sin, -sin, cos, 0, 0], scaled));
    };
  };
  // An 8 by 8 grid of screen points finds each camera by its viewport. NaN finds the first camera.
  const views = [{ x: Number.NaN, y: Number.NaN }];
  for (let cell = 0; drawing.cameras?.isUsed && cell < 64; cell++)
    views.push({ x: (((cell % 8) + 0.5) * viewport.width) / 8, y: (((cell >> 3) + 0.5) * viewport.height) / 8 });
  const toScreen = (entity: Entity, points: Point[]): Point[] => {
    let moved = points.map(toParent(entity));
    const { cameras } = drawing;
    if (!cameras?.isUsed) {
      for (let ancestor = hierarchy.parent[entity]; ancestor; ancestor = hierarchy.parent[ancestor])
        moved = moved.map(toParent(ancestor));
      return moved;
    }
    const matrixAt = ({ x, y }: Point): Affine => cameras.readParentMatrix(entity, x, y, new Float64Array(6) as Affine);
    const matrices = new Map(views.map(matrixAt).map((matrix) => [matrix.join(), matrix]));
    // A point counts only if the camera that projected it is the frontmost one there.
    return [...matrices].flatMap(([key, matrix]) =>
      moved.map((at) => transformPoint(matrix, at)).filter((at) => matrixAt(at).join() === key),
    );
  };

  const fractions = [0.5, 0.3, 0.7, 0.1, 0.9, 0.02, 0.98];
  const grid = fractions.flatMap((x, column) => fractions.map((y, row) => ({ x, y, rank: Math.max(column, row) })));
  grid.sort((one, other) => one.rank - other.rank);
  const samplePoints = ({ x, y, width, height }: Rectangle): Point[] =>
    grid.map((fraction) => ({ x: x + fraction.x * width, y: y + fraction.y * height }));
  const found: Point[] = [];
  let isDrawn = false;
  for (let part = root; part && found.length < 2000; part = hierarchy.nextInSubtree(part, root, !isHidden(part))) {
    for (const painter of isHidden(part) ? [] : drawing.painters) {
      const box = painter.store.present[part]
        ? (painter.overlayBounds ?? painter.bounds)?.call(painter, part)
        : undefined;
      if (!box || !(box.width * box.height > 0)) continue;
      isDrawn = true;
      found.push(...toScreen(part, samplePoints(box)));
    }
  }
  if (!isDrawn) found.push(...toScreen(root, [{ x: 0, y: 0 }]));
  // Positions are rounded to the precision with which a page reports the pointer.
  const positions = found
    .map(({ x, y }) => ({ x: Math.round(100 * x) / 100 + 0, y: Math.round(100 * y) / 100 + 0 }))
    .filter(({ x, y }) => x >= 0 && y >= 0 && x < viewport.width && y < viewport.height);
  return positions.length > 0 ? { positions, isDrawn } : { problem: 'is off the screen' };
}

/** The first position at which a press would reach an entity. If there is none, the entity that covers it, or 0. */
export function findUncoveredPosition(
  { world }: GameLoop,
  entity: Entity,
  positions: readonly Point[],
): Point | Entity {
  const { pick } = world.drawing;
  // A game without picking has no entity that can block the pointer.
  if (!pick) return positions[0];
  const { hierarchy } = world.entities;
  let cover = 0;
  for (const position of positions) {
    const all: Entity[] = [];
    pick(position.x, position.y, false, all);
    const receiver = pick(position.x, position.y, true);
    // A hit on a part of a button is reported as a hit on the button.
    const own = all.findIndex((hit) => hierarchy.contains(entity, hit) || hierarchy.contains(hit, entity));
    if (own < 0) continue;
    if (!receiver || hierarchy.contains(entity, receiver) || all.indexOf(receiver) >= own) return position;
    cover ||= receiver;
  }
  return cover;
}
