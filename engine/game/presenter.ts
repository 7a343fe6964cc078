import { DrawList } from '../drawing/draw-list.js';
import type { Drawing } from '../drawing/painter.js';
import type { Screen } from './host.js';

/**
 * Builds each frame's draw list, and shows it if it differs from the previous one. The two lists are double-buffered.
 */
export class Presenter {
  framesDrawn = 0;
  readonly #screen: Screen;
  readonly #drawing: Drawing;
  #front: DrawList;
  #back: DrawList;

  constructor(screen: Screen, drawing: Drawing) {
    this.#screen = screen;
    this.#drawing = drawing;
    this.#front = new DrawList(screen.surface, true);
    this.#back = new DrawList(screen.surface, true);
    drawing.shown = screen.surface;
  }

  get quads(): number {
    return this.#front.count;
  }

  present(progress: number, always: boolean): void {
    const [list, screen] = [this.#back, this.#screen];
    screen.refit?.();
    list.begin(screen.surface);
    this.#drawing.stage?.draw(list, progress, screen.overlay);
    screen.overlay?.finish(this.#drawing.cursor?.() ?? '');
    if (!always && this.framesDrawn > 0 && list.equals(this.#front)) return;
    this.#back = this.#front;
    this.#front = list;
    screen.show(list);
    this.framesDrawn++;
  }
}
