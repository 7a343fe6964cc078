import type { AnyComponent } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { toInternal } from '../../engine/internal-world.js';
import { corePlugin, withPlugin } from '../../engine/plugins/plugin.js';
import { check, type Rule } from '../../engine/rules.js';
import type { World } from '../../engine/world.js';
import { BodyFinder } from './body-finder.js';
import { BodyMover } from './body-mover.js';
import { type Contact, ContactWalk } from './contacts/contact-walk.js';
import { Contacts } from './contacts/contacts.js';
import { Body as BodyData } from './data/body.js';

export const bodyPlugin = corePlugin('arcade', (installation) => {
  const { world } = installation;
  const finder = new BodyFinder(world);
  installation.attach(world.registry.store(BodyData), 'onSet', (entity) => finder.noteChange(entity));
  const mover = new BodyMover(world);
  const contacts = new Contacts(world);
  installation.states.push(contacts);
  installation.attach(world.hooks, 'teleport', (entity) => {
    mover.bodies.starts.disown(entity);
    finder.noteChange(entity);
  });
  installation.addSystem('start', function rememberBodies() {
    mover.bodies.starts.note(mover.bodies);
  });
  installation.addSystem(
    'physics',
    function moveBodies(_, dt) {
      mover.bodies.gather(dt);
      const before = contacts.now;
      mover.move(contacts.open(), before, dt);
      contacts.close();
      contacts.tell();
    },
    { after: ['kinora.velocity'] },
  );
  return { contacts, walks: [] as ContactWalk[], finder };
});

/** An upright box or a circle about the entity's place, which collides. The entity's scale and rotation do not change it. */
export const Body = withPlugin(BodyData, bodyPlugin);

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
  const { contacts, walks } = own.plugins.get(bodyPlugin);
  const walk = walks.pop() ?? new ContactWalk(own, contacts, walks);
  return walk.start(typeof subject === 'number' ? subject : own.query(subject));
}
