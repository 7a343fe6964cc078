import { messageOf } from '../../engine/describe.js';
import { type Command, UsageError } from '../command.js';
import { formatReport } from './format-report.js';
import { type InspectOptions, inspectFile } from './inspect-file.js';

const TYPES = ['atlas', 'bitmapFont', 'tileMap', 'manifest'];

export const inspectCommand: Command = {
  usage: `Usage: kinora inspect FILE [options]

Reports a file's format and contents, and any missing files that it refers to. Nothing is downloaded or executed.

  --json           Print the facts as JSON
  --base FOLDER    The page's folder, for formats whose paths are relative to it. Default: the working folder
  --encoding NAME  The encoding of text that does not declare one, such as windows-1252
  --type TYPE      Skip detection, and read the file as one of ${TYPES.join(', ')}

The exit code is 1 if the file itself cannot be read, 2 for an invalid command line, and otherwise 0.`,
  flags: {
    json: { type: 'boolean' },
    base: { type: 'string' },
    encoding: { type: 'string' },
    type: { type: 'string' },
  },

  async run(operands, { json, ...options }) {
    if (operands.length !== 1) throw new UsageError(`inspect takes one file, but was given ${operands.length}`);
    if (options.type !== undefined && !TYPES.includes(options.type as string))
      throw new UsageError(`--type is "${options.type}", but it must be one of ${TYPES.join(', ')}`);
    const [path] = operands;
    const report = await inspectFile(path, options as InspectOptions).catch((cause) => {
      throw new Error(`cannot read ${path}: ${messageOf(cause)}`, { cause });
    });
    return json ? JSON.stringify(report, null, 2).split('\n') : formatReport(path, report);
  },
};
