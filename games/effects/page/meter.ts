import type { Game } from 'kinora';
import { connectSwitch } from '../../renderer-switch.js';
import { setText } from './elements.js';

const FRAMES = 30;
const REFRESH_MILLISECONDS = 250;

/** Connects the renderer switch, and shows the median time that the latest frames took to step and draw. */
export function connectMeter(game: Game, renderer: string): void {
  const updateSwitch = connectSwitch(game, renderer);
  const costs: number[] = [];
  game.on('frame', ({ frameCost }) => costs.push(frameCost) > FRAMES && costs.shift());
  game.on('warning', (message) => setText('warning', message));

  function refresh(): void {
    const median = [...costs].sort((one, other) => one - other)[costs.length >> 1] ?? 0;
    setText('work', (1000 * median).toFixed(1));
    setText('fps', game.stats.fps.toFixed(0));
    updateSwitch();
  }
  refresh();
  setInterval(refresh, REFRESH_MILLISECONDS);
}
