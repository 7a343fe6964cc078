import { element, iconButton, setButtonFace, setText } from '../frame/elements.js';
import type { Attempt, Inspected } from '../inspected.js';

/** Pause and single step. */
export class Transport {
  readonly element: HTMLElement;
  readonly #game: Inspected;
  readonly #toggle: HTMLButtonElement;
  readonly #clock = element('span', { class: 'clock' });

  constructor(game: Inspected, attempt: Attempt) {
    this.#game = game;
    this.#toggle = iconButton('pause', 'Pause', () => attempt(() => (game.running ? this.#hold() : game.start())));
    const step = iconButton('step', 'Step', () => attempt(() => this.#hold(() => game.step())));
    this.element = element('div', { class: 'bar' }, this.#toggle, step, this.#clock);
  }

  update(): void {
    const { running, world } = this.#game;
    setButtonFace(this.#toggle, running ? 'pause' : 'play', running ? 'Pause' : 'Play');
    setText(this.#clock, `tick ${world.tick}`);
  }

  #hold(change?: () => void): void {
    this.#game.pause();
    change?.();
    this.#game.render();
  }
}
