import { focusQuietly } from '../../screen/mount.js';
import type { InspectedGame, RunAction } from '../inspected-game.js';
import { element, iconButton, setAttributes, setButtonIcon, setText } from '../ui/elements.js';
import type { Rewinder } from './rewinder.js';

/** Pause, single step and the rewind slider. */
export class PlaybackControls {
  readonly element: HTMLElement;
  readonly #game: InspectedGame;
  readonly #rewinder: Rewinder;
  readonly #toggle: HTMLButtonElement;
  readonly #slider = element('input', { type: 'range', 'aria-label': 'Rewind' });
  readonly #clock = element('span', { class: 'clock' });

  /** `root` is the game's own element. */
  constructor(game: InspectedGame, rewinder: Rewinder, root: HTMLElement, runAction: RunAction) {
    this.#game = game;
    this.#rewinder = rewinder;
    this.#toggle = iconButton('pause', 'Pause', () => runAction(() => (game.running ? this.#pause() : game.start())));
    // Whoever starts the game with the mouse wants its keys back. One who came by keyboard wants to stay.
    this.#toggle.addEventListener('click', ({ detail }) => detail > 0 && game.running && focusQuietly(root));
    const step = iconButton('step', 'Step', () => runAction(() => this.#pause(() => this.#step())));
    // Before the drag begins, so that the range stands still under the hand.
    this.#slider.addEventListener('pointerdown', () => runAction(() => this.#pause()));
    // The slider is shown a few times a second, and a key must move it from where the game is now.
    this.#slider.addEventListener('keydown', () => this.update());
    this.#slider.addEventListener('input', () =>
      runAction(() => this.#pause(() => rewinder.seek(this.#slider.valueAsNumber))),
    );
    this.element = element('div', { class: 'bar' }, this.#toggle, step, this.#slider, this.#clock);
  }

  update(): void {
    const { running, world } = this.#game;
    const [min, max] = this.#rewinder.range;
    const secondsBack = ((max - world.tick) / world.stepRate).toFixed(2);
    const { isTooLarge } = this.#rewinder.buffer;
    const state = world.tick < max ? `−${secondsBack} s` : running ? 'running' : 'paused';
    setButtonIcon(this.#toggle, running ? 'pause' : 'play', running ? 'Pause' : 'Play');
    setText(this.#clock, `tick ${world.tick}\n${this.#game.replaying && running ? 'replaying' : state}`);
    setAttributes(this.#slider, {
      min,
      max,
      disabled: min === max ? '' : undefined,
      title: isTooLarge ? 'This world is too large to rewind' : 'Rewind',
      'aria-valuetext': world.tick < max ? `tick ${world.tick}, ${secondsBack} seconds back` : 'the present',
    });
    this.#slider.valueAsNumber = world.tick;
  }

  /** In the past, a step follows what happened. Only playing or editing there forgets it. */
  #step(): void {
    const { tick } = this.#game.world;
    if (tick < this.#rewinder.range[1]) this.#rewinder.seek(tick + 1);
    else this.#game.step();
  }

  #pause(change?: () => void): void {
    this.#game.pause();
    change?.();
    this.#game.render();
  }
}
