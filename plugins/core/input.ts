import { Input as InputData } from '../../components/input.js';
import { corePlugin, withPlugin } from '../../engine/plugins/plugin.js';
import { isBound, readDevices } from '../../systems/read-devices.js';

const inputPlugin = corePlugin('input', (installation) => {
  const { world } = installation;
  installation.addSystem('input', readDevices);
  world.devices.isBound = (button) => isBound(world, button);
});

/**
 * The state of the player's actions and axes, for a set of controls. It is updated before the scene's systems run. Read
 * it with `readInput`.
 */
export const Input = withPlugin(InputData, inputPlugin);
