import { refuseInstance } from './classic.js';

let next = 0;

/** Hands out whole numbers, each once. */
export class UID {
  constructor() {
    refuseInstance('UID');
  }

  static get(): number {
    return next++;
  }
}
