import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Returns the path of a program that is on the `PATH`, or undefined. */
export const findProgram = (name) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
