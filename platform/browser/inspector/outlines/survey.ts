import { DrawList } from '../../../../engine/drawing/draw-list.js';
import type { Pass } from '../../../../engine/drawing/lens.js';
import { type Painter, PLACE_ALPHA, PLACE_FLOATS } from '../../../../engine/drawing/painter.js';
import type { Entity } from '../../../../engine/ecs/fields.js';
import type { Affine, Rectangle } from '../../../../engine/geometry/box.js';
import type { LiveWorld } from '../../../../engine/live-world.js';
import { Placer } from '../../../../systems/drawing/placer.js';
import type { WorldStage } from '../../../../systems/drawing/world-stage.js';
import type { Size } from '../../screen/mount.js';

/** One look at the world, in the game's coordinates. It is good only during the call that is given it. */
export interface View {
  /** From the world to the screen. */
  readonly matrix: Affine;
  /** The part of the screen that it has. */
  readonly clip: Rectangle;
  /** Undefined in a game with no camera. */
  readonly pass: Pass | undefined;
  /** From each entity's own pixels to the screen, as `Painting` has them. */
  readonly places: Float32Array;
}

export const isShown = ({ places }: View, entity: Entity): boolean => places[entity * PLACE_FLOATS + PLACE_ALPHA] > 0;

/** A text's `boxOf` would take its size as input, and so change the recording. */
export function pictureBoxOf(painter: Painter, entity: Entity): Rectangle | undefined {
  return painter.store.present[entity] ? (painter.pageBoxOf ?? painter.boxOf)?.(entity) : undefined;
}

/** Finds where the latest frame has put everything, by the passes and the sums that drew it. */
export class Survey {
  readonly #world: LiveWorld;
  readonly #screen: { readonly size: Size };
  #placer: Placer | undefined;
  #list: DrawList | undefined;
  /** Every entity of the tree, drawn or not, each after its parent. No group starts afresh, as it does for drawing. */
  readonly #order = { entities: new Uint32Array(0), count: 0, isGroup: new Uint8Array(0), hasGroups: false };
  #version = -1;

  constructor(world: LiveWorld, screen: { readonly size: Size }) {
    this.#world = world;
    this.#screen = screen;
  }

  /** Back to front. */
  forEachView(visit: (view: View) => void): void {
    const { lens } = this.#world.drawing;
    const stage = this.#world.drawing.stage as WorldStage | undefined;
    if (!stage) return;
    const surface = { ...this.#screen.size, scaleX: 1, scaleY: 1, background: 0, pixelArt: false, pixelSnap: false };
    this.#placer ??= new Placer(this.#world, stage.memory);
    this.#list ??= new DrawList(surface);
    const [placer, list] = [this.#placer, this.#list];
    list.begin(surface);
    this.#updateOrder();
    const look = (matrix: Affine, pass?: Pass): void => {
      const { left, top, right, bottom } = list.clips.at(list.clips.count - 1);
      const { places } = placer;
      places.set(matrix);
      places[PLACE_ALPHA] = 1;
      placer.place(this.#order, 0, stage.progress, pass);
      visit({ matrix, clip: { x: left, y: top, width: right - left, height: bottom - top }, pass, places });
    };
    const identity = Float64Array.of(1, 0, 0, 1, 0, 0);
    if (lens?.isUsed) lens.draw(list, identity, stage.progress, look);
    else look(identity);
  }

  #updateOrder(): void {
    const { hierarchy, end } = this.#world.entities;
    const order = this.#order;
    if (hierarchy.version === this.#version) return;
    this.#version = hierarchy.version;
    if (order.entities.length < end) order.entities = new Uint32Array(2 * end);
    order.count = 0;
    for (let entity = hierarchy.first[0]; entity; entity = hierarchy.following(entity, 0))
      order.entities[order.count++] = entity;
  }
}
