import type { ParseArgsConfig } from 'node:util';

export type Flags = Readonly<Record<string, string | boolean | undefined>>;

/** One thing that `kinora` does. */
export interface Command {
  /** What `--help` prints. */
  readonly usage: string;
  readonly flags: NonNullable<ParseArgsConfig['options']>;
  /** Gives the lines to print. What it throws is printed as the reason for failure. */
  run(operands: readonly string[], flags: Flags): Promise<readonly string[]>;
}

/** The command was typed wrongly. */
export class UsageError extends Error {}
