import type { AnyComponent } from '../ecs/component.js';
import type { Entity } from '../ecs/fields.js';
import type { Store } from '../ecs/store.js';
import type { Rectangle } from '../geometry/box.js';
import type { CameraPasses, RenderPass } from './camera-passes.js';
import type { DomOverlay } from './dom-overlay.js';
import type { DrawList } from './draw-list.js';
import type { Surface } from './quad-list.js';
import type { Texture } from './texture.js';

/** An entity's resolved transform is the floats a, b, c, d, x, y and then its alpha, which is 0 when it is hidden. */
export const TRANSFORM_STRIDE = 8;
export const TRANSFORM_ALPHA = 6;

/** An entity's alpha multiplied by the alpha of a stored colour, from 0 to 255. */
export function alphaByteOf(transforms: Float32Array, entity: Entity, color: number): number {
  return (transforms[entity * TRANSFORM_STRIDE + TRANSFORM_ALPHA] * (255 - (color >>> 24)) + 0.5) | 0;
}

/** The data that painters receive for one frame. */
export interface PaintContext {
  readonly list: DrawList;
  /** The entities in draw order, from back to front. */
  readonly entities: Uint32Array;
  /**
   * `TRANSFORM_STRIDE` floats for each entity. Each matrix maps to the pixels of the nearest group, which may be the
   * entity itself, or else to the surface.
   */
  readonly transforms: Float32Array;
  /** The transform of each group itself, in the same layout. */
  readonly groupTransforms: Float32Array;
  /** 1 for each entity that is a group. */
  readonly isGroup: Uint8Array;
  /** Undefined when the frame is not drawn for the page, as in a capture. */
  readonly overlay: DomOverlay | undefined;
  /** Undefined unless there are cameras. Entities that the pass excludes have an alpha of 0. */
  readonly pass: RenderPass | undefined;
  /** The interpolation factor, from 0 at the previous step to 1 at the latest step. */
  readonly progress: number;
  /** Above 0 inside a shape mask, where a path counts by the area that it covers and not by its paint. */
  shapeMasks: number;
}

/** Draws the range of `entities` from `from` up to `to`. Drawing whole ranges keeps each painter's loop tight. */
export interface RunPainter {
  paint(context: PaintContext, from: number, to: number): void;
}

/** Whether a texture has a visible pixel at a point, measured in its untrimmed, unrotated size. */
export type IsOpaque = (texture: Texture, x: number, y: number) => boolean;

/** Draws one component. `bounds` and `hitTest` can run in a step, so they must give the same results on every host. */
export interface ComponentPainter extends RunPainter {
  /** The bounding box, in the entity's local pixels. The result is valid until the next call. */
  bounds?(entity: Entity): Rectangle | undefined;
  /** The bounding box for the HTML overlay, if that is different. A step never reads it. */
  overlayBounds?(entity: Entity): Rectangle | undefined;
  /** Whether the graphic covers a point inside its bounding box. Without this method, the whole box counts. */
  hitTest?(entity: Entity, x: number, y: number, isOpaque: IsOpaque): boolean;
}

export interface RegisteredPainter extends ComponentPainter {
  readonly store: Store;
  /** Orders the painters of an entity that has several. */
  readonly order: number;
}

/** Wraps an entity and its descendants in a group, a blend mode or a solid fill. The effects plugin provides it. */
export interface EffectStack {
  /** Increases when an entity gains or loses an effect. */
  readonly version: number;
  readonly open: RunPainter;
  readonly close: RunPainter;
  /** Wraps a painter so that it applies each entity's blend mode and fill. The wrapper is cached for each painter. */
  blending(painter: RunPainter): RunPainter;
  /**
   * Begins the groups for a camera's filters. Returns false if the camera has none. `viewport` is in device pixels, and
   * the current clip is the part of it that is on the surface.
   */
  beginView(list: DrawList, camera: Entity, viewport: Rectangle, background: number, progress: number): boolean;
  endView(list: DrawList): void;
  isGroup(entity: Entity): boolean;
  /** Whether the entity has its own blend mode or solid fill. */
  isBlended(entity: Entity): boolean;
  isMask(entity: Entity): boolean;
}

/** Entities with something to draw or with children, each after its parent, back to front. */
export interface OrderedEntities {
  readonly entities: Uint32Array;
  readonly count: number;
}

/** Resolves the entities' transforms and calls the painters. The transform plugin provides it. */
export interface Stage {
  readonly transform: AnyComponent;
  /** `progress` is the interpolation factor, from 0 at the previous step to 1 at the latest step. */
  draw(list: DrawList, progress: number, overlay?: DomOverlay): void;
  /**
   * Draws an entity and its descendants, or everything if `root` is 0, with this matrix instead of the entity's own.
   */
  drawPart(list: DrawList, root: Entity, matrix: readonly number[]): void;
  order(): OrderedEntities;
  skipInterpolation(entity: Entity): void;
  /** Whether the entity is interpolated in frames between the last two steps. */
  isInterpolated(entity: Entity): boolean;
  /** Discards the previous transforms, so that nothing is interpolated until the next step. */
  reset(): void;
}

/** How drawing and cameras use render textures, so that a game without them does not bundle them. */
export interface RenderTextureHooks {
  /** Increases when the result of `isOffScreen` may have changed. */
  readonly version: number;
  /** Whether an entity and its descendants are drawn only into a texture. */
  isOffScreen(entity: Entity): boolean;
  /** The texture that a camera draws into, which may be null. It is undefined for a camera on the screen. */
  textureOf(camera: Entity): Texture | null | undefined;
  /** Decides what each render texture in a finished list shows, and writes its revision into the list. */
  resolve(list: DrawList, progress: number): void;
}

export interface Drawing {
  /**
   * The screen's surface when the game began. It is false if nothing will ever draw this world, so that data which only
   * drawing needs is not kept.
   */
  shown: Surface | false;
  stage?: Stage;
  renderTextures?: RenderTextureHooks;
  effects?: EffectStack;
  cameras?: CameraPasses;
  /** The painters of the started plugins, from back to front. The list is replaced when a plugin starts or stops. */
  painters: RegisteredPainter[];
  /** The CSS cursor that the pointer should have, or ''. */
  cursor?: () => string;
  /**
   * For tests, in a game that uses pointer events: returns the frontmost target at a point of the screen. Every target
   * is added to `all`.
   */
  pick?: (x: number, y: number, onlyInteractive: boolean, all?: Entity[]) => Entity;
}
