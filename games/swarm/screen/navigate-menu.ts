import { Button, readInput, Shape, Transform, type World } from 'kinora';
import { controls, Deed, Menu } from '../components.js';
import { sound } from '../effects.js';
import { GOLD } from './widgets.js';

const NUMBER_KEYS = ['first', 'second', 'third'] as const;

export function navigateMenu(world: World, dt: number): void {
  const [menu] = world.query(Menu);
  const { chosen, lean, deafFor, ignoresDashFor } = world.columns(Menu);
  const input = readInput(world, controls);
  const buttons = world.children(menu);
  const wasLeaning = lean[menu];
  lean[menu] = Math.round(input.axis('down'));
  deafFor[menu] -= dt;
  ignoresDashFor[menu] -= dt;
  const isConfirmed = input.pressed('choose') && !(input.pressed('dash') && ignoresDashFor[menu] > 0);
  if (lean[menu] !== 0 && lean[menu] !== wasLeaning && deafFor[menu] <= 0) {
    chosen[menu] = (chosen[menu] + lean[menu] + buttons.length) % buttons.length;
    sound(world, 'blip');
  }
  for (const [index, button] of buttons.entries()) {
    const isChosen = index === chosen[menu];
    world.set(button, Shape, { tint: isChosen ? GOLD : 0x50709a });
    world.set(button, Transform, isChosen ? { scaleX: 1.04, scaleY: 1.04 } : { scaleX: 1, scaleY: 1 });
    const isTaken = world.get(button, Button).clicked || input.pressed(NUMBER_KEYS[index]) || (isChosen && isConfirmed);
    if (!isTaken || deafFor[menu] > 0) continue;
    deafFor[menu] = Infinity;
    sound(world, 'blip', 1.5);
    world.get(button, Deed).act(world);
  }
}
