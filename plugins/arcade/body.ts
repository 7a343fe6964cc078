import type { AnyComponent } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { withFeature } from '../../engine/feature.js';
import { type InternalWorld, toInternal } from '../../engine/internal-world.js';
import { check, type Rule } from '../../engine/rules.js';
import type { World } from '../../engine/world.js';
import { STEP_ORDER } from '../../systems/order.js';
import { BodyMover } from './body-mover.js';
import { type Contact, ContactWalk } from './contacts/contact-walk.js';
import { Contacts } from './contacts/contacts.js';
import { Body as BodyData } from './data/body.js';

function installBodies(world: InternalWorld): { contacts: Contacts; walks: ContactWalk[] } {
  const mover = new BodyMover(world);
  const contacts = new Contacts(world);
  world.keepers.set('contacts', contacts);
  world.hooks.teleported = (entity) => mover.bodies.starts.disown(entity);
  world.schedule.add(STEP_ORDER.rememberTransforms, function rememberBodies() {
    mover.bodies.starts.note(mover.bodies);
  });
  world.schedule.add(STEP_ORDER.moveBodies, function moveBodies(_, dt) {
    mover.bodies.gather(dt);
    const before = contacts.now;
    mover.move(contacts.open(), before, dt);
    contacts.close();
    contacts.tell();
  });
  return { contacts, walks: [] };
}

/** An upright box or a circle about the entity's place, which collides. The entity's scale and rotation do not change it. */
export const Body = withFeature(BodyData, installBodies);

const aSubject: Rule = {
  expects: 'an entity or a component',
  accepts: (value) => Number.isInteger(value) || (value as AnyComponent | undefined)?.schema !== undefined,
};

/**
 * The contacts that the latest step found for an entity, or for each entity with a component, earliest first.
 * Those with an entity that has been despawned are passed over. Walk it once, with `for...of`: its objects are used again.
 */
export function contactsOf(world: World, subject: Entity | AnyComponent): Iterable<Contact> {
  const own = toInternal(world);
  check('contactsOf: the subject', subject, aSubject);
  const { contacts, walks } = own.install(installBodies);
  const walk = walks.pop() ?? new ContactWalk(own, contacts, walks);
  return walk.start(typeof subject === 'number' ? subject : own.query(subject));
}
