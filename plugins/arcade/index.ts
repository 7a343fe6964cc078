export { Body } from './arcade-plugin.js';
export type { Contact } from './contacts/contact-iterator.js';
export { contactsOf } from './contacts/contacts-of.js';
export type { BodyFilter } from './queries/body-finder.js';
export { bodiesInBox, bodiesInCircle, type Ray, type RayHit, raycast } from './queries/spatial-queries.js';
export type { SolidBox, SolidGrid } from './solid-grid.js';
export { provideSolidGrids } from './solid-grid-providers.js';
export { Touching } from './touching.js';
export { Velocity } from './velocity-plugin.js';
