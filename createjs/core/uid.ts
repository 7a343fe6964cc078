import { throwNotInstantiable } from './classic.js';

let next = 0;

/** Hands out whole numbers, each once. */
export class UID {
  constructor() {
    throwNotInstantiable('UID');
  }

  static get(): number {
    return next++;
  }
}
