// This file runs both in Node and in a page.
import { defineScene } from '../../engine/scenes/scene.js';
import { playRandomly, stepTo } from './play.js';

const SEED = 1;
const EMPTY_SCENE = defineScene({ name: 'empty' });
/** Each round ends with this many steps without input, so that a sound which outlasts its scene can finish. */
export const SETTLING_STEPS = 240;

/**
 * Plays the same round again and again in one world. Every round has the same peak load, so a buffer that has grown to
 * that peak in the first round has no reason to grow again.
 *
 * It does not restore a snapshot between rounds, because a restore would also remove whatever the world has leaked.
 * It resets only the values that steer the play, and each of those has a fixed size.
 */
export class SoakPlayer {
  #game;
  #firstScene;
  #randomState;

  constructor(game) {
    this.#game = game;
    this.#firstScene = game.world.scenes.save().stack[0];
    this.#randomState = game.world.randomSource.state.slice();
  }

  /**
   * Plays one round, which ends in the first scene. Returns a summary of the load: the steps that ran, the scenes that
   * they ran in, and the sum over all steps of the number of living entities.
   */
  async playRound({ steps, turnsPerDraw }) {
    const game = this.#game;
    const { world } = game;
    await this.#reset();
    const scenes = new Set();
    let entitySteps = 0;
    game.afterStep.push(() => {
      scenes.add(world.scenes.current.name);
      entitySteps += world.query().length;
    });
    // Some games redo their whole layout at a resize, which is slow, so only a tenth of the round has resizes.
    const stepsWithResizes = Math.floor(steps / 10);
    await playRandomly(game, { seed: SEED, steps: stepsWithResizes, turnsPerDraw, resizes: true });
    // Enter leaves a title scene, which a short spell of random input may not do.
    for (const down of [true, false]) game.input.send({ type: 'button', name: 'Enter', down });
    await playRandomly(game, { seed: SEED + 1, steps: steps - stepsWithResizes - 1, turnsPerDraw });
    game.input.send({ type: 'motion', reduced: false });
    game.input.send({ type: 'leave' });
    // This step also delivers the player's last input, which releases every button.
    await stepTo(game, world.tick + 1);
    game.afterStep.pop();
    await this.#switchTo(this.#firstScene);
    await stepTo(game, world.tick + SETTLING_STEPS);
    game.render();
    return { steps: world.tick, scenes: [...scenes], entitySteps };
  }

  async #reset() {
    const { world } = this.#game;
    await this.#switchTo(EMPTY_SCENE);
    world.tick = 0;
    world.randomSource.state.set(this.#randomState);
    for (const { table } of world.registry.singles.values()) table.write(0, table.schema.defaults);
    // Queries visit entities in the order of their indices, so each round must get the same indices.
    const entities = world.entities.save();
    const { free } = entities;
    const indices = Array.from({ length: free.length }, () => free.pop());
    for (const index of indices.sort((first, second) => second - first)) free.push(index);
    world.entities.load(entities);
    await this.#switchTo(this.#firstScene);
  }

  async #switchTo(scene) {
    const { scenes } = this.#game.world;
    scenes.switch(scene);
    // The switch must happen before the next step, which could add a scene change of its own.
    scenes.due = true;
    await this.#game.ready();
  }
}
