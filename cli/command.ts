import type { ParseArgsConfig } from 'node:util';

export type Flags = Readonly<Record<string, string | boolean | undefined>>;

/** Prints messages while a command runs. */
export interface Progress {
  log(line: string): void;
  warn(lines: readonly string[]): void;
}

/** A subcommand of `kinora`. */
export interface Command {
  /** The text that `--help` prints. */
  readonly usage: string;
  readonly flags: NonNullable<ParseArgsConfig['options']>;
  /** Returns the final lines to print. The message of a thrown error is printed as the reason for failure. */
  run(operands: readonly string[], flags: Flags, progress: Progress): Promise<readonly string[]>;
}

/** The command line is invalid. The exit code is 2. */
export class UsageError extends Error {}

/** An error with extra lines of explanation. */
export class DetailedError extends Error {
  constructor(
    message: string,
    readonly details: readonly string[],
  ) {
    super(message);
  }
}

/** Returns the folder that a command works on: its only operand, or else the working folder. */
export function folderFrom(command: string, operands: readonly string[]): string {
  if (operands.length <= 1) return operands[0] ?? '.';
  throw new UsageError(`${command} takes one folder, but was given ${operands.length}. Quote a name that has spaces`);
}
