import { Input as InputData } from '../../components/input.js';
import { withFeature } from '../../engine/feature.js';
import { STEP_ORDER } from '../../systems/order.js';
import { isBound, readDevices } from '../../systems/read-devices.js';

/** Listens to the player through some controls. It is filled in before the game's systems run: see `readInput`. */
export const Input = withFeature(InputData, (world) => {
  world.schedule.add(STEP_ORDER.readDevices, readDevices);
  world.devices.isBound = (button) => isBound(world, button);
});
