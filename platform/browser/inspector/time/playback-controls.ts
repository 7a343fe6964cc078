import { focusQuietly } from '../../screen/mount.js';
import type { InspectedGame, RunAction } from '../inspected-game.js';
import { element, iconButton, setAttributes, setButtonIcon, setText } from '../ui/elements.js';
import type { Rewinder } from './rewinder.js';

/** The pause and step buttons, and the rewind slider. */
export class PlaybackControls {
  readonly element: HTMLElement;
  readonly #game: InspectedGame;
  readonly #rewinder: Rewinder;
  readonly #toggle: HTMLButtonElement;
  readonly #slider = element('input', { type: 'range', 'aria-label': 'Rewind' });
  readonly #clock = element('span', { class: 'clock' });

  /** `root` is the element that holds the game. */
  constructor(game: InspectedGame, rewinder: Rewinder, root: HTMLElement, runAction: RunAction) {
    this.#game = game;
    this.#rewinder = rewinder;
    this.#toggle = iconButton('pause', 'Pause', () => runAction(() => (game.running ? this.#pause() : game.start())));
    // Starting the game with the mouse gives it the keyboard focus. A keyboard user keeps the focus on the button.
    this.#toggle.addEventListener('click', ({ detail }) => detail > 0 && game.running && focusQuietly(root));
    const step = iconButton('step', 'Step', () => runAction(() => this.#pause(() => this.#step())));
    // The game pauses before a drag begins, so that the slider's range does not move during the drag.
    this.#slider.addEventListener('pointerdown', () => runAction(() => this.#pause()));
    // The slider is refreshed only a few times a second, but a key must move it from the game's current tick.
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

  /** At a past tick, a step follows the saved history. Only playing or editing there discards that history. */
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
