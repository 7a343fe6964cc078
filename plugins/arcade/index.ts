export { Body, contactsOf } from './body.js';
export type { BodyFilter } from './body-finder.js';
export type { Contact } from './contacts/contact-walk.js';
export { Touching } from './data/touching.js';
export { bodiesInBox, bodiesInCircle, type Ray, type RayHit, raycast } from './queries.js';
export type { SolidBox, SolidGrid } from './solid-grid.js';
export { provideSolidGrids } from './solid-grids.js';
export { Velocity } from './velocity.js';
