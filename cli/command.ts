import type { ParseArgsConfig } from 'node:util';

export type Flags = Readonly<Record<string, string | boolean | undefined>>;

/** Prints while a command is at work. */
export interface Progress {
  log(line: string): void;
  warn(lines: readonly string[]): void;
}

/** One thing that `kinora` does. */
export interface Command {
  /** What `--help` prints. */
  readonly usage: string;
  readonly flags: NonNullable<ParseArgsConfig['options']>;
  /** Gives the last lines to print. What it throws is printed as the reason for failure. */
  run(operands: readonly string[], flags: Flags, progress: Progress): Promise<readonly string[]>;
}

/** The command was typed wrongly. */
export class UsageError extends Error {}

/** A failure that takes more than a line to explain. */
export class DetailedError extends Error {
  constructor(
    message: string,
    readonly details: readonly string[],
  ) {
    super(message);
  }
}

/** The folder that a command works on: its one operand, or else the working folder. */
export function folderFrom(command: string, operands: readonly string[]): string {
  if (operands.length <= 1) return operands[0] ?? '.';
  throw new UsageError(`${command} takes one folder, but was given ${operands.length}. Quote a name that has spaces`);
}
