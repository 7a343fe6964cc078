import type { AnyComponent } from '../ecs/component.js';
import type { Entity } from '../ecs/fields.js';
import type { Store } from '../ecs/store.js';
import type { Rectangle } from '../geometry/box.js';
import type { CameraPasses, RenderPass } from './camera-passes.js';
import type { DomOverlay } from './dom-overlay.js';
import type { DrawList } from './draw-list.js';
import type { Texture } from './texture.js';

/** An entity's place on the surface is the floats a, b, c, d, x, y and then its alpha, which is 0 when hidden. */
export const TRANSFORM_STRIDE = 8;
export const TRANSFORM_ALPHA = 6;

/** An entity's alpha times that of a stored colour, from 0 to 255. */
export function alphaByteOf(transforms: Float32Array, entity: Entity, color: number): number {
  return (transforms[entity * TRANSFORM_STRIDE + TRANSFORM_ALPHA] * (255 - (color >>> 24)) + 0.5) | 0;
}

/** What painters are given for one frame. */
export interface PaintContext {
  readonly list: DrawList;
  /** Back to front. */
  readonly entities: Uint32Array;
  /** `PLACE_FLOATS` for each entity, by its index. They end in the pixels of the nearest group, which may be itself. */
  readonly transforms: Float32Array;
  /** The same for where each group itself lies. */
  readonly groupTransforms: Float32Array;
  /** 1 for each entity that is a group. */
  readonly isGroup: Uint8Array;
  /** Undefined when the picture is not for the page. */
  readonly overlay: DomOverlay | undefined;
  /** Undefined unless there are cameras. What it leaves out has an alpha of 0. */
  readonly pass: RenderPass | undefined;
  /** How far the picture is from the step before last, at 0, to the last, at 1. */
  readonly progress: number;
  /** Above 0 inside a mask that goes by shape, where paths count by what they cover and not by their paint. */
  shapeMasks: number;
}

/** Draws `entities` from one position up to another. Whole runs keep each painter's loop tight. */
export interface RunPainter {
  paint(context: PaintContext, from: number, to: number): void;
}

/** Whether a texture shows anything at a point of its whole, upright size. */
export type IsOpaque = (texture: Texture, x: number, y: number) => boolean;

/** Draws one component. `boxOf` and `covers` can run in a step, so they must give the same on every host. */
export interface ComponentPainter extends RunPainter {
  /** The room that it takes, in the entity's own pixels. It is only good until the next call. */
  bounds?(entity: Entity): Rectangle | undefined;
  /** The same for the page, where it differs. It never reaches a step. */
  overlayBounds?(entity: Entity): Rectangle | undefined;
  /** Whether it covers a point that is inside that box. It does unless this says otherwise. */
  hitTest?(entity: Entity, x: number, y: number, isOpaque: IsOpaque): boolean;
}

export interface RegisteredPainter extends ComponentPainter {
  readonly store: Store;
  /** Orders the painters of an entity that has several. */
  readonly order: number;
}

/** Wraps an entity and all below it in a group or a blend mode. The effects feature provides it. */
export interface EffectStack {
  /** Rises when an entity gains or loses an effect. */
  readonly version: number;
  readonly open: RunPainter;
  readonly close: RunPainter;
  /** The same painter for entities that each have a blend mode. It is the same object each time. */
  blending(painter: RunPainter): RunPainter;
  isGroup(entity: Entity): boolean;
  isBlended(entity: Entity): boolean;
  isMask(entity: Entity): boolean;
}

/** Entities with something to draw or with children, each after its parent, back to front. */
export interface OrderedEntities {
  readonly entities: Uint32Array;
  readonly count: number;
}

/** Places entities and calls the painters. The Transform feature provides it. */
export interface Stage {
  readonly transform: AnyComponent;
  /** `progress` is how far the picture is from the step before last, at 0, to the last, at 1. */
  draw(list: DrawList, progress: number, overlay?: DomOverlay): void;
  /** Draws an entity with all below it, or with 0 everything, under this matrix in place of its own. */
  drawPart(list: DrawList, root: Entity, matrix: readonly number[]): void;
  order(): OrderedEntities;
  skipInterpolation(entity: Entity): void;
  /** Whether frames between the last two steps show it on its way. */
  isInterpolated(entity: Entity): boolean;
  /** Forgets where everything was. */
  reset(): void;
}

export interface Drawing {
  /** False when nothing will ever draw this world, which saves keeping what only drawing needs. */
  shown: boolean;
  stage?: Stage;
  effects?: EffectStack;
  cameras?: CameraPasses;
  /** Those of the started plugins, from back to front. The list is replaced when a plugin starts or stops. */
  painters: RegisteredPainter[];
  /** The CSS cursor that the pointer should have, or ''. */
  cursor?: () => string;
  /** For tests, in a game that takes the pointer: the frontmost target at a point of the screen. `all` is given every one. */
  pick?: (x: number, y: number, onlyInteractive: boolean, all?: Entity[]) => Entity;
}
