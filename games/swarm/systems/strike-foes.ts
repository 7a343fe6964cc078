import { contactsOf, Transform, type World } from 'kinora';
import { Bolt, Drone, Gear, Mine, subOf } from '../components.js';
import { explode, ripple, shake } from '../effects.js';
import { blast, wound } from '../foes.js';

/** Weapons are sensors that touch only foes. A contact is skipped once either of its entities has been despawned. */
export function strikeFoes(world: World): void {
  const { drones, mines } = world.get(subOf(world), Gear);
  const { damage, hitsLeft } = world.columns(Bolt);
  for (const { entity: bolt, other, began } of contactsOf(world, Bolt)) {
    if (!began) continue;
    wound(world, other, damage[bolt]);
    if (--hitsLeft[bolt] === 0) world.despawn(bolt);
  }
  for (const { other, began } of contactsOf(world, Drone)) if (began) wound(world, other, 2 + drones);
  for (const { entity: mine } of contactsOf(world, Mine)) {
    const [transform, radius] = [world.get(mine, Transform), 56 + 12 * mines];
    world.despawn(mine);
    blast(world, transform, radius, 4 + 3 * mines);
    explode(world, transform.x, transform.y, 14 + 4 * mines);
    ripple(world, transform.x, transform.y, radius, 0xffa040);
    shake(world, 2, 0.15);
  }
}
