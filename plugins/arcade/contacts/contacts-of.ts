import type { AnyComponent, Entity, World } from '../../../core.js';
import { check, getPlugin, type Rule } from '../../../plugin.js';
import { arcadePlugin } from '../arcade-plugin.js';
import { type Contact, ContactIterator } from './contact-iterator.js';

const aSubject: Rule = {
  expects: 'an entity or a component',
  accepts: (value) => Number.isInteger(value) || (typeof value === 'function' && 'fields' in value),
};

/**
 * The contacts that the latest step found for an entity, or for each entity that has a component, earliest first.
 * Contacts with a despawned entity are skipped. Iterate the result once, with `for...of`, because its objects are reused.
 */
export function contactsOf(world: World, subject: Entity | AnyComponent): Iterable<Contact> {
  const { contacts, iteratorPool } = getPlugin(world, arcadePlugin);
  check('contactsOf: the subject', subject, aSubject);
  const iterator = iteratorPool.pop() ?? new ContactIterator(world, contacts, iteratorPool);
  return iterator.start(typeof subject === 'number' ? subject : world.query(subject));
}
