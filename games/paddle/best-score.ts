import { readSave, type World, writeSave } from 'kinora';
import { Progress, Records } from './components.js';

/** Saves the score if it is a record. Call it wherever a game ends. */
export function keepBestScore(world: World): void {
  const { score } = world.single(Progress);
  if (score > readSave(world, Records).best) writeSave(world, Records, { best: score });
}
