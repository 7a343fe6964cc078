// What a plugin can add to the inspector. None of it runs unless the game has the `inspect` option.
import type { Entity } from '../ecs/fields.js';
import type { Rectangle } from '../geometry/box.js';

/** A tab of the inspector's panel. It may read the world, but must change it only through `game.input`. */
export interface InspectorTab {
  readonly title: string;
  /** Fills the tab when it is first shown. The function that it returns is called several times a second while the tab shows. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a function that returns nothing must fit too
  mount(element: HTMLElement): (() => void) | void;
}

/** Debug outlines over the game, which a button of the inspector turns on. */
export interface InspectorOverlay {
  /** The button's label. Overlays with one label share a button, and `'Colliders'` is the built-in one. */
  readonly label: string;
  /** Called once for each camera whenever the frame changes. */
  draw(canvas: OverlayCanvas): void;
}

/** Draws outlines in world coordinates. Lines are one CSS pixel wide at any zoom, and colours are CSS text. */
export interface OverlayCanvas {
  /** The part of the world that this camera shows. */
  readonly view: Rectangle;
  /** Whether this camera includes the entity. A hidden entity still counts. */
  includes(entity: Entity): boolean;
  /** Where the entity's `Transform` puts it in the world, interpolated as in the frame. The object is reused. */
  positionOf(entity: Entity): { readonly x: number; readonly y: number };
  /** These three return false once 2,000 outlines of the colour have been drawn. No more are drawn, so stop there. */
  rectangle(x: number, y: number, width: number, height: number, color: string): boolean;
  circle(x: number, y: number, radius: number, color: string): boolean;
  line(fromX: number, fromY: number, toX: number, toY: number, color: string): boolean;
}
