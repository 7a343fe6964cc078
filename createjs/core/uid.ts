import { throwNotInstantiable } from './classic.js';

let next = 0;

/** Generates unique integer ids. */
export class UID {
  constructor() {
    throwNotInstantiable('UID');
  }

  static get(): number {
    return next++;
  }
}
