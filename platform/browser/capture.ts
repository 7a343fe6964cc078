import { DrawList } from '../../engine/drawing/draw-list.js';
import { aRectangle, checkImageSize } from '../../engine/drawing/texture.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { Rectangle } from '../../engine/geometry/box.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { aColor, type Color, readColor } from '../../engine/maths/color.js';
import { TRANSPARENT } from '../../engine/maths/stored-color.js';
import { aboveZero, aWholeNumber, checkOptions } from '../../engine/rules.js';
import { measureDrawnBounds } from '../measure-drawn-bounds.js';
import type { PageHost } from './page-host.js';

/** Options for `game.capture`. */
export interface CaptureOptions {
  /** Captures only this entity and its descendants, in the entity's local pixels. Its own `Transform` is ignored. */
  readonly entity?: Entity;
  /** The area to capture. The default is the whole game, or everything that the entity draws, including shadows. */
  readonly area?: Rectangle;
  /** Image pixels per game pixel. The default is 1. */
  readonly scale?: number;
  /** The default is the game's background, or a transparent background when `entity` is set. */
  readonly background?: Color;
}

export function capture(
  world: InternalWorld,
  { screen, renderServices }: PageHost,
  options: CaptureOptions,
): HTMLCanvasElement {
  checkOptions('game.capture', options, {
    entity: aWholeNumber(0),
    area: aRectangle,
    scale: aboveZero,
    background: aColor,
  });
  const { entity = 0, scale = 1 } = options;
  if (entity !== 0) world.entities.checkAlive(entity, 'capture');
  const list = new DrawList(screen.surface, true);
  const area =
    options.area ?? (entity ? measureDrawnBounds(world, list, entity, renderServices) : { x: 0, y: 0, ...screen.size });
  if (!area) throw new Error(`game.capture: entity ${entity} draws nothing. Pass an "area" for an empty image`);
  const [width, height] = [Math.ceil(area.width * scale), Math.ceil(area.height * scale)];
  checkImageSize(width, height);

  const background = readColor(options.background) ?? (entity ? TRANSPARENT : screen.surface.background);
  list.begin({ ...screen.surface, width, height, scaleX: scale, scaleY: scale, background });
  world.drawing.stage?.drawPart(list, entity, [scale, 0, 0, scale, -area.x * scale, -area.y * scale]);
  const canvas = screen.renderers.toCanvas(list);
  if (!canvas) throw new Error(`game.capture: this browser cannot create a 2D canvas of ${width}x${height} px`);
  return canvas;
}
