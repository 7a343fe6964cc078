// How a plugin describes lights and occluders to the renderers.
import type { Texture } from '../drawing/texture.js';
import type { AnyComponent } from '../ecs/component.js';
import type { Entity } from '../ecs/fields.js';

/** For `addLighting`. Its functions run while a frame is drawn, so they must only read the world. */
export interface LightingOptions {
  /** Lights the view of a camera that has it. On any other entity, it lights that entity and its descendants. */
  readonly component: AnyComponent;
  /** The components of the entities that `describe` selects. An entity that draws nothing needs one to be selected. */
  readonly sources: readonly AnyComponent[];
  /** Called in each frame, and for each camera, for every visible entity that has `component`. */
  describe(entity: Entity, writer: LightWriter): void;
  /** The components that change how an entity and its descendants respond to light. */
  readonly materials?: readonly AnyComponent[];
  /** Called for an entity with one of `materials`. It returns `'unlit'`, a normal map, or null for a flat surface. */
  materialOf?(entity: Entity): 'unlit' | Texture | null;
}

/** Collects what lights one camera's view or one group. Its fields are reset before each call of `describe`. */
export interface LightWriter {
  /** The light that reaches everything, as a `color` field holds it. It starts black. */
  ambient: number;
  /** Light is computed once for each square of this many device pixels a side: 1, 2 or 4. It starts at 4. */
  texelSize: number;
  /** How far light reaches into an occluder, in the pixels of the world or of the group. It starts at 0. */
  depth: number;
  /**
   * Makes the other methods use an entity's own pixels, interpolated as it is drawn. Returns false if the entity is not
   * shown in this view or group. With `evenIfHidden`, it is enough that the entity's parent is shown.
   */
  select(entity: Entity, evenIfHidden?: boolean): boolean;
  /** Adds a light at the selected entity's origin, dimmed by its alpha. The object is read at once, so it can be reused. */
  addLight(light: {
    readonly color: number;
    readonly intensity: number;
    readonly radius: number;
    /** At a fraction d of the radius, the brightness is (1 - d²)² / (1 + falloff * d²). */
    readonly falloff: number;
    /** The full angle of a cone that points along x, in radians, and the fraction of it that fades. */
    readonly cone: number;
    readonly softness: number;
    /** The distance above the scene, for normal maps. */
    readonly height: number;
    readonly shadows: boolean;
  }): void;
  /** Writes into `area` where an edge can shade the view from the lights added so far. Returns false if there is none. */
  readShadowArea(area: { left: number; top: number; right: number; bottom: number }): boolean;
  /** Adds an occluder's edge, as x and y of its start and of its end. Edges go clockwise around what is solid. */
  addEdge(edge: Float64Array): void;
}
