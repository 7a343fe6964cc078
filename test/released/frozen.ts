import { readFileSync } from 'node:fs';
import { fromRoot } from '../support/files.js';

/** The path of one of the release's frozen files. */
export const frozen = (path = '') => fromRoot('test/released/0.1.0', path);

export const readFrozen = (path) => readFileSync(frozen(path), 'utf8');

export const parseFrozen = (path) => JSON.parse(readFrozen(path));
