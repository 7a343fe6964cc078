import { type Changes, type Fields, fieldIndex, storedValue, type Values } from '../../engine/ecs/component.js';
import { toInternal } from '../../engine/internal-world.js';
import { corePlugin } from '../../engine/plugins/plugin.js';
import { anObject, check } from '../../engine/rules.js';
import { aSave, type Save } from '../../engine/storage/save.js';
import { normalizeValue, type SaveValues } from '../../engine/storage/save-format.js';
import type { World } from '../../engine/world.js';
import { SaveState } from '../../systems/save-state.js';

const savesPlugin = corePlugin('saves', (installation) => {
  const saves = new SaveState(installation.world);
  installation.states.push(saves);
  installation.addSystem('start', function syncSaves() {
    saves.sync();
  });
  return saves;
});

/**
 * Returns a copy of a save's values, with the default for each field that is not stored. The first read is recorded as
 * input.
 */
export function readSave<F extends Fields>(world: World, save: Save<F>): Values<F> {
  const own = toInternal(world);
  check('readSave: the save', save, aSave);
  return own.plugins.start(savesPlugin).read(save) as Values<F>;
}

/**
 * Changes the given fields and stores them. If storage fails, `readSave` still returns the new values, and the game
 * emits a `warning`.
 */
export function writeSave<F extends Fields>(world: World, save: Save<F>, changes: NoInfer<Changes<F>>): void {
  const own = toInternal(world);
  check('writeSave: the save', save, aSave);
  check('writeSave: the changes', changes, anObject);
  const checked: SaveValues = {};
  for (const [name, value] of Object.entries(changes)) {
    const index = fieldIndex(save.schema, name);
    if (value !== undefined) checked[name] = normalizeValue(save.schema, index, storedValue(save.schema, index, value));
  }
  own.plugins.start(savesPlugin).write(save, checked);
}
