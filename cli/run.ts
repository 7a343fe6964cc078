import { createRequire } from 'node:module';
import { parseArgs } from 'node:util';
import { describe, messageOf } from '../engine/describe.js';
import { type Command, type Flags, UsageError } from './command.js';

export interface Terminal {
  print(text: string): void;
  complain(text: string): void;
}

const COMMANDS: Readonly<Record<string, { readonly summary: string; load(): Promise<Command> }>> = {
  inspect: {
    summary: 'Says what a file is, what it holds, and which of the files that it names are missing',
    load: async () => (await import('./inspect/inspect-command.js')).inspectCommand,
  },
};

const EXIT = { done: 0, failed: 1, misused: 2 };

/** Text from a file must not move the cursor, start a line or reorder one. In a JSON string, the escapes mean the same. */
function harmless(line: string): string {
  return line.replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function overview(): string[] {
  return [
    'Usage: kinora COMMAND [options]',
    '',
    ...Object.entries(COMMANDS).map(([name, { summary }]) => `  ${name.padEnd(10)}${summary}`),
    '',
    '"kinora COMMAND --help" says more, and "kinora --version" gives the version.',
  ];
}

function parse(args: string[], { flags }: Command): { positionals: string[]; values: Flags } {
  try {
    return parseArgs({ args, allowPositionals: true, options: { ...flags, help: { type: 'boolean', short: 'h' } } });
  } catch (cause) {
    throw new UsageError(messageOf(cause).split('. ')[0], { cause });
  }
}

async function linesFor([name = '--help', ...args]: readonly string[]): Promise<readonly string[]> {
  if (['--help', '-h', 'help'].includes(name)) return args[0] ? linesFor([args[0], '--help']) : overview();
  if (['--version', '-v'].includes(name)) return [createRequire(import.meta.url)('kinora/package.json').version];
  if (!Object.hasOwn(COMMANDS, name))
    throw new UsageError(`there is no command ${describe(name)}. The commands are ${Object.keys(COMMANDS).join(', ')}`);
  const command = await COMMANDS[name].load();
  const { positionals, values } = parse(args, command);
  return values.help ? command.usage.split('\n') : command.run(positionals, values);
}

/** Runs a command line, and gives its exit code. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    terminal.print((await linesFor(args)).map(harmless).join('\n'));
    return EXIT.done;
  } catch (error) {
    const isMisuse = error instanceof UsageError;
    const help = Object.hasOwn(COMMANDS, args[0]) ? `kinora ${args[0]} --help` : 'kinora --help';
    terminal.complain(harmless(`kinora: ${messageOf(error)}${isMisuse ? `. See "${help}"` : ''}`));
    return isMisuse ? EXIT.misused : EXIT.failed;
  }
}
