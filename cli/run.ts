import { parseArgs } from 'node:util';
import { describe, messageOf } from '../engine/describe.js';
import { type Command, DetailedError, type Flags, type Progress, UsageError } from './command.js';
import { ownPackage } from './own-package.js';

export interface Terminal {
  print(text: string): void;
  printError(text: string): void;
}

const COMMANDS: Readonly<Record<string, { readonly summary: string; load(): Promise<Command> }>> = {
  new: {
    summary: 'Creates a small starter game with a gameplay test',
    load: async () => (await import('./new/new-command.js')).newCommand,
  },
  dev: {
    summary: 'Serves a game on localhost, and resumes it with the new code each time you save',
    load: async () => (await import('./dev/dev-command.js')).devCommand,
  },
  build: {
    summary: 'Builds a game into a static site, and prints its sizes',
    load: async () => (await import('./build/build-command.js')).buildCommand,
  },
  inspect: {
    summary: "Reports a file's format and contents, and any missing files that it refers to",
    load: async () => (await import('./inspect/inspect-command.js')).inspectCommand,
  },
};

const EXIT = { done: 0, failed: 1, misused: 2 };

/**
 * Escapes characters with which text from a file could move the cursor, start a new line or reorder a line. The escapes
 * are also valid inside a JSON string.
 */
function escapeControlCharacters(line: string): string {
  return line.replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function overview(): string[] {
  return [
    'Usage: kinora COMMAND [options]',
    '',
    ...Object.entries(COMMANDS).map(([name, { summary }]) => `  ${name.padEnd(10)}${summary}`),
    '',
    'Run "kinora COMMAND --help" for details, or "kinora --version" for the version.',
  ];
}

function parse(args: string[], { flags }: Command): { positionals: string[]; values: Flags } {
  try {
    return parseArgs({ args, allowPositionals: true, options: { ...flags, help: { type: 'boolean', short: 'h' } } });
  } catch (cause) {
    throw new UsageError(messageOf(cause).split('. ')[0], { cause });
  }
}

async function linesFor([name = '--help', ...args]: readonly string[], progress: Progress): Promise<readonly string[]> {
  if (['--help', '-h', 'help'].includes(name)) return args[0] ? linesFor([args[0], '--help'], progress) : overview();
  if (['--version', '-v'].includes(name)) return [ownPackage().manifest.version];
  if (!Object.hasOwn(COMMANDS, name))
    throw new UsageError(`there is no command ${describe(name)}. The commands are ${Object.keys(COMMANDS).join(', ')}`);
  const command = await COMMANDS[name].load();
  const { positionals, values } = parse(args, command);
  return values.help ? command.usage.split('\n') : command.run(positionals, values, progress);
}

/** Runs a command line, and returns its exit code. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  const progress: Progress = {
    log: (line) => terminal.print(escapeControlCharacters(line)),
    warn: (lines) => terminal.printError(lines.map(escapeControlCharacters).join('\n')),
  };
  try {
    terminal.print((await linesFor(args, progress)).map(escapeControlCharacters).join('\n'));
    return EXIT.done;
  } catch (error) {
    const isMisuse = error instanceof UsageError;
    const help = Object.hasOwn(COMMANDS, args[0]) ? `kinora ${args[0]} --help` : 'kinora --help';
    const details = error instanceof DetailedError ? error.details : [];
    progress.warn([`kinora: ${messageOf(error)}${isMisuse ? `. See "${help}"` : ''}`, ...details]);
    return isMisuse ? EXIT.misused : EXIT.failed;
  }
}
