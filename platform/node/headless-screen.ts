import type { DrawList } from '../../engine/drawing/draw-list.js';
import { type DrawCommand, type DrawMesh, ListFrame } from '../../engine/drawing/list-frame.js';
import type { Surface } from '../../engine/drawing/quad-list.js';
import type { Renderer } from '../../engine/drawing/renderer.js';
import type { DrawReport, Screen } from '../../engine/game/host.js';
import type { GameSettings } from '../../engine/game/options.js';

/** Passes frames to a custom renderer, without a canvas. */
export class HeadlessScreen implements Screen {
  surface: Surface;
  warn: (message: string) => void = () => {};
  readonly report: DrawReport;
  readonly #renderer: Renderer;

  constructor({ width, height, background, pixelArt, pixelSnap }: GameSettings, renderer: Renderer) {
    this.surface = { width, height, scaleX: 1, scaleY: 1, background, pixelArt, pixelSnap };
    this.report = { renderer: renderer.name, path: renderer.name, drawCalls: 0 };
    this.#renderer = renderer;
  }

  show(list: DrawList): void {
    this.#renderer.draw(new ListFrame(list, this.#skipCommand, this.#skipMesh));
  }

  readonly #skipCommand: DrawCommand = (list, command) => {
    const { kind } = list.commands[command];
    this.warn(
      `a ${kind} was not drawn: the visitor has no "${kind === 'group' ? 'beginGroup' : kind}" method, and Node has no canvas`,
    );
    return undefined;
  };

  readonly #skipMesh: DrawMesh = () => {
    this.warn('a mesh was not drawn: the visitor has no "mesh" method, and Node has no canvas');
    return undefined;
  };

  resize(width: number, height: number): void {
    this.surface = { ...this.surface, width, height };
  }
}
