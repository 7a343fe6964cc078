import type { AnyComponent } from '../ecs/component.js';
import type { Entity } from '../ecs/fields.js';
import type { Store } from '../ecs/store.js';
import type { DrawList } from './draw-list.js';
import type { Texture } from './texture.js';

/** An entity's place on the surface is the floats a, b, c, d, x, y and then its alpha, which is 0 when hidden. */
export const PLACE_FLOATS = 8;
export const PLACE_ALPHA = 6;

export type TextAlign = 'left' | 'center' | 'right';
export type TextBaseline = 'top' | 'middle' | 'alphabetic' | 'bottom';

export interface LabelRequest {
  text: string;
  font: string;
  /** `0xRRGGBB`. */
  color: number;
  align: TextAlign;
  baseline: TextBaseline;
  /** Device pixels to one of the font's. */
  scale: number;
}

/** A line of text as an image. */
export interface Label {
  readonly texture: Texture;
  /** Texels to one of the font's pixels. It may differ from the scale that was asked for. */
  readonly scale: number;
  /** The texel on which the entity's origin falls. */
  readonly originX: number;
  readonly originY: number;
}

/** A host's way to draw text. */
export interface Labels {
  beginFrame(): void;
  /** Undefined if there is nothing to see. */
  find(request: LabelRequest): Label | undefined;
}

/** What painters are given for one frame. */
export interface Painting {
  readonly list: DrawList;
  readonly labels: Labels | undefined;
  /** Back to front. */
  readonly entities: Uint32Array;
  /** `PLACE_FLOATS` for each entity, by its index. */
  readonly places: Float32Array;
}

/** Draws one component. */
export interface Painter {
  readonly store: Store;
  /** Orders the painters of an entity that has several. */
  readonly place: number;
  /** Draws `entities` from one position up to another. Whole runs keep each painter's loop tight. */
  paint(painting: Painting, from: number, to: number): void;
}

/** Places entities and calls the painters. The Transform feature provides it. */
export interface Stage {
  readonly transform: AnyComponent;
  /** `progress` is how far the picture is from the step before last, at 0, to the last, at 1. */
  draw(list: DrawList, labels: Labels | undefined, progress: number): void;
  skipSmoothing(entity: Entity): void;
  /** Forgets where everything was. */
  reset(): void;
}

export interface Drawing {
  /** False when nothing will ever draw this world, which saves keeping what only drawing needs. */
  shown: boolean;
  stage?: Stage;
  readonly painters: Painter[];
}
