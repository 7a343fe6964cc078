import { completeDespiteErrors } from '../../engine/complete-despite-errors.js';
import { DrawList } from '../../engine/drawing/draw-list.js';
import type { Surface } from '../../engine/drawing/quad-list.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { Rectangle } from '../../engine/geometry/box.js';
import { InternalWorld } from '../../engine/internal-world.js';
import { TRANSPARENT } from '../../engine/maths/stored-color.js';
import { defineScene } from '../../engine/scenes/scene.js';
import { ListPainter } from '../../renderers/canvas2d/list-painter.js';
import { Flattener } from '../../renderers/flattening/flattener.js';
import { measureList } from '../../renderers/flattening/group-bounds.js';
import { hasCanvas } from '../../renderers/scratch-canvas.js';
import { CanvasMeter } from '../../renderers/text/canvas-meter.js';
import { createEstimatingMeter } from '../estimating-meter.js';
import { measureDrawnBounds } from '../measure-drawn-bounds.js';
import type { FrameRequest } from './frame-request.js';
import type { Spawn } from './frame-source.js';

const SETTINGS = { width: 800, height: 600, stepRate: 60, seed: 1, capacity: 131072 };

/** Sets up, measures and draws each frame of an atlas in a private world, so that no game is affected. */
export class FrameRenderer {
  readonly #world: InternalWorld;
  readonly #list: DrawList;
  /** Undefined on a host with no canvas, where frames are only measured. */
  readonly #painter: ListPainter | undefined;
  readonly #flattener: Flattener | undefined;
  readonly #surface: Surface;
  readonly #warned = new Set<string>();
  #spawn: Spawn | undefined;
  #entity: Entity = 0;

  constructor(pixelArt: boolean) {
    const textMeter = hasCanvas() ? new CanvasMeter(this.#warn, () => {}) : createEstimatingMeter();
    this.#world = new InternalWorld(SETTINGS, { assetsOf: () => ({}), textMeter, announce() {}, warn() {} });
    this.#surface = { width: 1, height: 1, scaleX: 1, scaleY: 1, background: TRANSPARENT, pixelArt, pixelSnap: false };
    this.#list = new DrawList(this.#surface, true);
    this.#painter = hasCanvas() ? new ListPainter() : undefined;
    this.#flattener = this.#painter && new Flattener(this.#painter, this.#warn);
  }

  get canDraw(): boolean {
    return this.#flattener !== undefined;
  }

  /** Sets up a frame, and returns the area to draw, in atlas pixels. */
  setUp({ spawn, prepare, area }: FrameRequest, scale: number): Rectangle {
    const world = this.#world;
    if (spawn !== this.#spawn) {
      world.scenes.switch(defineScene({ name: 'atlas builder' }));
      world.scenes.applyChanges();
      world.tick = 0;
      this.#spawn = spawn;
      this.#entity = spawn(world);
    }
    prepare(world, this.#entity);
    this.#list.begin(this.#surface);
    const { x, y, width, height } = area
      ? { x: area.x * scale, y: area.y * scale, width: area.width * scale, height: area.height * scale }
      : (measureDrawnBounds(world, this.#list, 0, { measureList }, scale) ?? { x: 0, y: 0, width: 1, height: 1 });
    return { x, y, width: Math.max(1, Math.ceil(width - 1e-6)), height: Math.max(1, Math.ceil(height - 1e-6)) };
  }

  /** Draws the frame that `setUp` prepared. */
  draw({ x, y, width, height }: Rectangle, scale: number): HTMLCanvasElement | undefined {
    const [list, flattener] = [this.#list, this.#flattener];
    if (!flattener) return undefined;
    list.begin({ ...this.#surface, width, height, scaleX: scale, scaleY: scale });
    this.#world.drawing.stage?.drawPart(list, 0, [scale, 0, 0, scale, -x, -y]);
    flattener.beginFrame(list);
    const canvas = this.#painter?.toCanvas(flattener.flatten(list));
    if (!canvas) throw new Error(`this browser cannot create a 2D canvas of ${width}x${height} px`);
    return canvas;
  }

  /** Lets the plugins that the frames have used free what they hold. */
  destroy(): void {
    completeDespiteErrors((attempt) => this.#world.plugins.destroy(attempt));
  }

  readonly #warn = (message: string): void => {
    if (!this.#warned.has(message)) console.warn(`Kinora's atlas builder: ${message}`);
    this.#warned.add(message);
  };
}
