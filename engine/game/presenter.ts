import { DrawList } from '../drawing/draw-list.js';
import type { Drawing } from '../drawing/painter.js';
import type { Screen } from './host.js';

/** Builds each frame's draw list, and shows it if it differs from the last. */
export class Presenter {
  framesDrawn = 0;
  readonly #screen: Screen;
  readonly #drawing: Drawing;
  #shown: DrawList;
  #spare: DrawList;

  constructor(screen: Screen, drawing: Drawing) {
    this.#screen = screen;
    this.#drawing = drawing;
    this.#shown = new DrawList(screen.surface);
    this.#spare = new DrawList(screen.surface);
    drawing.shown = true;
  }

  get quads(): number {
    return this.#shown.count;
  }

  present(progress: number, always: boolean): void {
    const list = this.#spare;
    list.begin(this.#screen.surface);
    this.#screen.labels?.beginFrame();
    this.#drawing.stage?.draw(list, this.#screen.labels, progress);
    if (!always && this.framesDrawn > 0 && list.equals(this.#shown)) return;
    this.#spare = this.#shown;
    this.#shown = list;
    this.#screen.show(list);
    this.framesDrawn++;
  }
}
