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
    this.#shown = new DrawList(screen.surface, true);
    this.#spare = new DrawList(screen.surface, true);
    drawing.shown = true;
  }

  get quads(): number {
    return this.#shown.count;
  }

  present(progress: number, always: boolean): void {
    const [list, screen] = [this.#spare, this.#screen];
    screen.refit?.();
    list.begin(screen.surface);
    this.#drawing.stage?.draw(list, progress, screen.overlay);
    screen.overlay?.finish(this.#drawing.cursor?.() ?? '');
    if (!always && this.framesDrawn > 0 && list.equals(this.#shown)) return;
    this.#spare = this.#shown;
    this.#shown = list;
    screen.show(list);
    this.framesDrawn++;
  }
}
