import type { InspectedGame } from '../inspected-game.js';
import { element, formatCount, setText } from '../ui/elements.js';
import type { Tab } from '../ui/tabs.js';
import { MAX_REWIND_BYTES } from './rewind-buffer.js';
import type { Rewinder } from './rewinder.js';
import { type SystemTime, SystemTimer } from './system-timer.js';

/** A browser's clock is coarse, so times are averaged over this period. */
const AVERAGING_MILLISECONDS = 500;

/** The Performance tab: drawing statistics and the time of each system. Systems are timed only while the tab is visible. */
export class PerformanceView implements Tab {
  readonly title = 'Performance';
  readonly element: HTMLElement;
  readonly #game: InspectedGame;
  readonly #rewinder: Rewinder;
  readonly #timer: SystemTimer;
  readonly #figures = element('dl');
  readonly #systems = element('tbody');
  readonly #note = element('p', { class: 'note' }, 'Play or step the game to time its systems.');
  #takenAt = 0;

  constructor(game: InspectedGame, rewinder: Rewinder) {
    this.#game = game;
    this.#rewinder = rewinder;
    this.#timer = new SystemTimer(game.world.schedule);
    const head = element('tr', {}, ...['System', 'ms/step', 'Share'].map((title) => element('th', {}, title)));
    const table = element('table', {}, element('thead', {}, head), this.#systems);
    this.element = element('div', { class: 'timing', tabindex: '0' }, this.#figures, table, this.#note);
  }

  setVisible(isVisible: boolean): void {
    this.#timer.setOn(isVisible);
  }

  update(): void {
    this.#showFigures();
    if (this.#game.running && performance.now() - this.#takenAt < AVERAGING_MILLISECONDS) return;
    this.#takenAt = performance.now();
    const times = this.#timer.take();
    if (times) this.#showTimes(times);
  }

  #showFigures(): void {
    const { stats, running, world } = this.#game;
    const { buffer, range } = this.#rewinder;
    const { alive, end } = world.entities;
    let entities = 0;
    for (let entity = 1; entity < end; entity++) entities += alive[entity];
    const figures = {
      'Frame rate': running ? `${Math.round(stats.fps)} fps` : 'paused',
      'Step and draw': `${(1000 * stats.frameCost).toFixed(1)} ms`,
      Entities: formatCount(entities),
      Renderer: stats.renderer,
      Path: stats.path,
      'Draw calls': formatCount(stats.drawCalls),
      Quads: formatCount(stats.quads),
      Rewind: buffer.isTooLarge ? 'too large' : `${((range[1] - range[0]) / world.stepRate).toFixed(1)} s`,
      'Rewind memory': `${Math.ceil(buffer.bytes / 1e6)}/${MAX_REWIND_BYTES / 1e6} MB`,
    };
    for (const [index, [title, figure]] of Object.entries(figures).entries()) {
      if (!this.#figures.children[index])
        this.#figures.append(element('div', {}, element('dt', {}, title), element('dd')));
      setText(this.#figures.children[index].children[1], figure);
    }
  }

  #showTimes(times: readonly SystemTime[]): void {
    const total = times.reduce((sum, { mean }) => sum + mean, 0);
    const rows = times.map(({ name, mean }) => {
      const percentage = `${Math.round((100 * mean) / total) || 0}%`;
      const row = element(
        'tr',
        { title: name },
        ...[name, mean.toFixed(3), percentage].map((text) => element('td', {}, text)),
      );
      row.style.setProperty('--percentage', percentage);
      return row;
    });
    this.#systems.replaceChildren(...rows);
    setText(this.#note, `${total.toFixed(3)} ms per step in total. Systems are listed in the order that they run.`);
  }
}
