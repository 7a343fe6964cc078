import { TRANSFORM_STRIDE } from '../../../../engine/drawing/painter.js';
import type { Entity } from '../../../../engine/ecs/fields.js';
import { createOpacityTest } from '../../../../systems/picking/hit-masks.js';
import type { Size } from '../../screen/mount.js';
import type { Selection } from '../entities/selection.js';
import type { InspectedGame } from '../inspected-game.js';
import { element } from '../ui/elements.js';
import { type CameraView, CameraViews, isVisible } from './camera-views.js';
import { findEntitiesAt } from './find-entities-at.js';
import { outlineBounds } from './outline-bounds.js';
import { OutlinePath } from './outline-path.js';
import { traceColliders } from './trace-colliders.js';

const COLORS = {
  bounds: '#ffd166',
  body: '#5ff2a8',
  sensor: '#ff8ad8',
  tile: '#4fd8ff',
  hovered: '#ffffff',
  selected: '#3d9bff',
};
const CROSS_PIXELS = 5;

/** A canvas that lies over the game's. It shows outlines, and while picking it takes the clicks that the game would get. */
export class OutlineLayer {
  readonly element = element('canvas', { class: 'outlines', 'aria-hidden': 'true', hidden: '' });
  readonly modes = { pick: false, bounds: false, colliders: false };
  /** Whether the latest picture left some outlines out. */
  isPartial = false;
  readonly #game: InspectedGame;
  readonly #screen: { readonly size: Size };
  readonly #selection: Selection;
  readonly #survey: CameraViews;
  readonly #isSolid = createOpacityTest();
  readonly #pen = this.element.getContext('2d');
  #hovered: Entity = 0;
  #drawnFor = '';

  constructor(
    game: InspectedGame,
    screen: { readonly size: Size },
    selection: Selection,
    onPick: (entity: Entity) => void,
  ) {
    this.#game = game;
    this.#screen = screen;
    this.#selection = selection;
    this.#survey = new CameraViews(game.world, screen);
    this.element.addEventListener('pointermove', (event) => {
      this.#hovered = this.#under(event)[0] ?? 0;
    });
    this.element.addEventListener('pointerleave', () => {
      this.#hovered = 0;
    });
    this.element.addEventListener('pointerdown', (event) => {
      if (event.button !== 0) return;
      // Another click goes on to what is behind.
      const under = this.#under(event);
      onPick(under[(under.indexOf(selection.subject) + 1) % under.length] ?? 0);
    });
  }

  /** Has the next `update` draw again, though the game's own picture has not changed. */
  outdate(): void {
    this.#drawnFor = '';
  }

  update(): void {
    const [canvas, game, pen] = [this.element, this.#game, this.#pen];
    const { pick, bounds, colliders } = this.modes;
    const selected = Math.max(0, this.#selection.subject);
    canvas.hidden = !(pick || bounds || colliders || selected);
    canvas.classList.toggle('picking', pick);
    if (canvas.hidden || !pen) return;
    const { size } = this.#screen;
    const [from, to] = [game.toClient(0, 0), game.toClient(size.width, size.height)];
    const [width, height] = [to.x - from.x, to.y - from.y];
    const hovered = pick && game.world.isAlive(this.#hovered) ? this.#hovered : 0;
    const state = [from.x, from.y, width, height, game.world.tick, game.stats.framesDrawn, selected, hovered].join();
    if (state === this.#drawnFor) return;
    this.#drawnFor = state;
    // A game that the page has hidden has no place.
    const pixels = (length: number): string => `${length || 0}px`;
    Object.assign(canvas.style, {
      left: pixels(from.x),
      top: pixels(from.y),
      width: pixels(width),
      height: pixels(height),
    });
    const [across, down] = [width, height].map((length) => Math.max(1, Math.round(length * devicePixelRatio) || 1));
    if (canvas.width !== across || canvas.height !== down) Object.assign(canvas, { width: across, height: down });
    pen.setTransform(across / size.width, 0, 0, down / size.height, 0, 0);
    pen.clearRect(0, 0, size.width, size.height);
    this.isPartial = false;
    this.#survey.forEachView((view) => this.#drawView(pen, view, size.width / width, selected, hovered));
  }

  #under({ clientX, clientY }: PointerEvent): Entity[] {
    const { x, y } = this.#game.fromClient(clientX, clientY);
    return findEntitiesAt(this.#game.world, this.#survey, x, y, this.#isSolid);
  }

  /** `pixel` is a CSS pixel's size in the game's. */
  #drawView(pen: CanvasRenderingContext2D, view: CameraView, pixel: number, selected: Entity, hovered: Entity): void {
    const { world } = this.#game;
    const { clip, transforms } = view;
    const kinds = Object.keys(COLORS) as (keyof typeof COLORS)[];
    const tracers = Object.fromEntries(kinds.map((kind) => [kind, new OutlinePath(clip)])) as Record<
      keyof typeof COLORS,
      OutlinePath
    >;
    if (this.modes.bounds) outlineBounds(world, view, 0, tracers.bounds);
    if (this.modes.colliders) traceColliders(world, view, tracers);
    if (hovered) outlineBounds(world, view, hovered, tracers.hovered);
    if (selected) outlineBounds(world, view, selected, tracers.selected);
    if (selected && world.entities.hierarchy.has(selected) && isVisible(view, selected)) {
      const [x, y] = transforms.subarray(selected * TRANSFORM_STRIDE + 4);
      const arm = CROSS_PIXELS * pixel;
      tracers.selected.path.rect(x - arm, y, 2 * arm, 0);
      tracers.selected.path.rect(x, y - arm, 0, 2 * arm);
    }
    pen.save();
    pen.beginPath();
    pen.rect(clip.x, clip.y, clip.width, clip.height);
    pen.clip();
    for (const kind of kinds) {
      const stroke = (strokeStyle: string, width: number): void =>
        Object.assign(pen, { strokeStyle, lineWidth: width * pixel }).stroke(tracers[kind].path);
      // A rim, so that it shows on any colour.
      if (kind === 'selected') stroke('#ffffff', 4);
      else if (!tracers[kind].isFull) stroke('#00000080', 3);
      stroke(COLORS[kind], kind === 'selected' ? 2 : 1);
      this.isPartial ||= tracers[kind].isFull;
    }
    pen.restore();
  }
}
