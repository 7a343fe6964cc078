import { describe, messageOf } from '../../../../engine/describe.js';
import { TRANSFORM_STRIDE } from '../../../../engine/drawing/painter.js';
import type { Entity } from '../../../../engine/ecs/fields.js';
import type { InspectorOverlay } from '../../../../engine/plugins/inspector.js';
import { createOpacityTest } from '../../../../systems/picking/hit-masks.js';
import type { Size } from '../../screen/mount.js';
import type { Selection } from '../entities/selection.js';
import type { InspectedGame } from '../inspected-game.js';
import { CameraOverlayCanvas } from '../plugins/camera-overlay-canvas.js';
import { element } from '../ui/elements.js';
import { type CameraView, CameraViews, isVisible } from './camera-views.js';
import { findEntitiesAt } from './find-entities-at.js';
import { outlineBounds } from './outline-bounds.js';
import { OutlinePath } from './outline-path.js';

const COLORS = { bounds: '#ffd166', hovered: '#ffffff', selected: '#3d9bff' };
/** The length, in CSS pixels, of each arm of the cross that marks the selected entity's origin. */
const CROSS_ARM = 5;

/** A canvas on top of the game's canvas. It shows outlines, and in picking mode it intercepts the game's clicks. */
export class OutlineLayer {
  readonly element = element('canvas', { class: 'outlines', 'aria-hidden': 'true', hidden: '' });
  readonly modes = { pick: false, bounds: false };
  /** The labels of the overlays that are turned on. A label stays here while its plugin is stopped. */
  readonly enabledLabels = new Set<string>();
  /** A message for each overlay that threw in the latest drawing. */
  readonly errors = new Map<InspectorOverlay, string>();
  /** Whether the latest drawing reached `MAX_OUTLINES`. */
  isTruncated = false;
  readonly #game: InspectedGame;
  readonly #screen: { readonly size: Size };
  readonly #selection: Selection;
  readonly #views: CameraViews;
  readonly #isOpaque = createOpacityTest();
  readonly #context = this.element.getContext('2d');
  #hovered: Entity = 0;
  #overlays: readonly InspectorOverlay[] = [];
  /** A summary of everything that the latest drawing depended on. */
  #cacheKey = '';

  constructor(
    game: InspectedGame,
    screen: { readonly size: Size },
    selection: Selection,
    onPick: (entity: Entity) => void,
  ) {
    this.#game = game;
    this.#screen = screen;
    this.#selection = selection;
    this.#views = new CameraViews(game.world, screen);
    this.element.addEventListener('pointermove', (event) => {
      this.#hovered = this.#entitiesAt(event)[0] ?? 0;
    });
    this.element.addEventListener('pointerleave', () => {
      this.#hovered = 0;
    });
    this.element.addEventListener('pointerdown', (event) => {
      if (event.button !== 0) return;
      // Each further click selects the next entity behind.
      const entities = this.#entitiesAt(event);
      onPick(entities[(entities.indexOf(selection.item) + 1) % entities.length] ?? 0);
    });
  }

  /** Makes the next `update` draw again, even if the game's frame has not changed. */
  invalidate(): void {
    this.#cacheKey = '';
    this.errors.clear();
  }

  update(): void {
    const [canvas, game, context] = [this.element, this.#game, this.#context];
    const { world } = game;
    const { pick, bounds } = this.modes;
    if (world.inspector.overlays !== this.#overlays) this.invalidate();
    this.#overlays = world.inspector.overlays;
    const selected = Math.max(0, this.#selection.item);
    canvas.hidden = !(pick || bounds || selected || this.#overlays.some(this.#isEnabled));
    canvas.classList.toggle('picking', pick);
    if (canvas.hidden || !context) return;
    const { size } = this.#screen;
    const [from, to] = [game.toClient(0, 0), game.toClient(size.width, size.height)];
    const [width, height] = [to.x - from.x, to.y - from.y];
    const hovered = pick && world.isAlive(this.#hovered) ? this.#hovered : 0;
    const frame = [world.tick, world.restores, game.stats.framesDrawn];
    const cacheKey = [from.x, from.y, width, height, frame, selected, hovered].join();
    if (cacheKey === this.#cacheKey) return;
    this.#cacheKey = cacheKey;
    // The coordinates are NaN while the page hides the game.
    const pixels = (length: number): string => `${length || 0}px`;
    Object.assign(canvas.style, {
      left: pixels(from.x),
      top: pixels(from.y),
      width: pixels(width),
      height: pixels(height),
    });
    const toDevicePixels = (length: number): number => Math.max(1, Math.round(length * devicePixelRatio) || 1);
    const resolution = { width: toDevicePixels(width), height: toDevicePixels(height) };
    if (canvas.width !== resolution.width || canvas.height !== resolution.height) Object.assign(canvas, resolution);
    context.setTransform(canvas.width / size.width, 0, 0, canvas.height / size.height, 0, 0);
    context.clearRect(0, 0, size.width, size.height);
    this.isTruncated = false;
    this.errors.clear();
    this.#views.forEachView((view) => this.#drawView(context, view, size.width / width, selected, hovered));
  }

  readonly #isEnabled = ({ label }: InspectorOverlay): boolean => this.enabledLabels.has(label);

  #entitiesAt({ clientX, clientY }: PointerEvent): Entity[] {
    const { x, y } = this.#game.fromClient(clientX, clientY);
    return findEntitiesAt(this.#game.world, this.#views, x, y, this.#isOpaque);
  }

  /** Runs the enabled overlays, and returns their outlines by colour. An overlay that throws does not stop the others. */
  #runOverlays(view: CameraView): ReadonlyMap<string, OutlinePath> {
    const canvas = new CameraOverlayCanvas(this.#game.world, view);
    for (const overlay of this.#overlays.filter(this.#isEnabled)) {
      try {
        canvas.draw(overlay);
      } catch (error) {
        this.errors.set(overlay, `The overlay ${describe(overlay.label)} threw an error: ${messageOf(error)}`);
      }
    }
    return canvas.paths;
  }

  /** `pixel` is the size of a CSS pixel, in the game's screen coordinates. */
  #drawView(
    context: CanvasRenderingContext2D,
    view: CameraView,
    pixel: number,
    selected: Entity,
    hovered: Entity,
  ): void {
    const { world } = this.#game;
    const { clip, transforms } = view;
    const [boundsPath, hoveredPath, selectedPath] = [0, 1, 2].map(() => new OutlinePath(clip));
    const overlayPaths = this.#runOverlays(view);
    if (this.modes.bounds) outlineBounds(world, view, 0, boundsPath);
    if (hovered) outlineBounds(world, view, hovered, hoveredPath);
    if (selected) outlineBounds(world, view, selected, selectedPath);
    if (selected && world.entities.hierarchy.has(selected) && isVisible(view, selected)) {
      const [x, y] = transforms.subarray(selected * TRANSFORM_STRIDE + 4);
      const arm = CROSS_ARM * pixel;
      selectedPath.path.rect(x - arm, y, 2 * arm, 0);
      selectedPath.path.rect(x, y - arm, 0, 2 * arm);
    }
    const stroke = ({ path, isFull }: OutlinePath, strokeStyle: string, width: number): void => {
      Object.assign(context, { strokeStyle, lineWidth: width * pixel }).stroke(path);
      this.isTruncated ||= isFull;
    };
    context.save();
    context.beginPath();
    context.rect(clip.x, clip.y, clip.width, clip.height);
    context.clip();
    const paths = [[COLORS.bounds, boundsPath] as const, ...overlayPaths, [COLORS.hovered, hoveredPath] as const];
    for (const [color, path] of paths) {
      // A wider dark stroke behind each outline keeps it visible on any background.
      if (!path.isFull) stroke(path, '#00000080', 3);
      stroke(path, color, 1);
    }
    stroke(selectedPath, '#ffffff', 4);
    stroke(selectedPath, COLORS.selected, 2);
    context.restore();
  }
}
