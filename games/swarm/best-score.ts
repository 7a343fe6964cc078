import { readSave, type World, writeSave } from 'kinora';
import { Records, Run, subOf } from './components.js';

/** Saves the score if it is a record. Call it wherever a run ends. */
export function keepBestScore(world: World): void {
  const { score } = world.get(subOf(world), Run);
  if (score > readSave(world, Records).best) writeSave(world, Records, { best: score });
}
