// What a plugin can add to the inspector. None of it runs unless the game has the `inspect` option.
import type { Entity } from '../ecs/fields.js';
import type { Rectangle } from '../geometry/box.js';

/**
 * A tab of the inspector's panel, which is there while its plugin is started. It may read the world, but must change
 * it only through `game.input`. If its code throws, the tab shows the error and the game goes on.
 */
export interface InspectorTab {
  /** Shown as plain text. */
  readonly title: string;
  /**
   * Fills the tab, once, when it is first shown. The function that it returns is called at once, and then several times
   * a second while the tab shows. The element is in a shadow root, so the page's style sheets do not apply to it.
   */
  // biome-ignore lint/suspicious/noConfusingVoidType: a function that returns nothing must fit too
  mount(element: HTMLElement): (() => void) | void;
}

/** Debug outlines over the game, which a button of the inspector turns on. If `draw` throws, the panel shows the error. */
export interface InspectorOverlay {
  /** The button's label. Overlays with one label share a button, and `'Colliders'` is the built-in one. */
  readonly label: string;
  /**
   * Called once for each camera whenever the frame changes, or once if the game has no camera. It must not change the world.
   * A game with cameras also calls it for what is drawn without one, such as `ScreenFixed` entities. In that call,
   * outlines are ignored until `canvas.includes` has returned true.
   */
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
