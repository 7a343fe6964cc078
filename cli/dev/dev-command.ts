import { type Command, folderFrom, UsageError } from '../command.js';
import { openProject } from '../site/project.js';
import { startDevServer } from './dev-server.js';

const DEFAULT_PORT = 8000;

export const devCommand: Command = {
  usage: `Usage: kinora dev [FOLDER] [options]

Serves a game to this machine alone, with the inspector on. At each save the page replays the input so far, so that the
game resumes at the same tick under the new code. Reload the page to start afresh.
FOLDER has the game's index.html, and is the working folder unless given.

  --port NUMBER  The first free one from ${DEFAULT_PORT} unless set. 0 is any free one`,
  flags: { port: { type: 'string' } },

  async run(operands, flags, progress) {
    const given = flags.port as string | undefined;
    if (given !== undefined && !(/^\d+$/.test(given) && Number(given) <= 65535))
      throw new UsageError(`--port is "${given}", but it must be a whole number from 0 to 65535`);
    const project = openProject(folderFrom('dev', operands));
    const requested = { port: Number(given ?? DEFAULT_PORT), orNext: given === undefined };
    progress.log('Bundling...');
    const { port } = await startDevServer(project, requested, progress).catch((cause: NodeJS.ErrnoException) => {
      if (cause.syscall !== 'listen') throw cause;
      const problem = cause.code === 'EADDRINUSE' ? 'is in use by another program' : `cannot be had (${cause.code})`;
      throw new Error(`port ${requested.port} ${problem}. Choose another with --port`, { cause });
    });
    if (requested.orNext && port !== requested.port)
      progress.log(`Port ${requested.port} is in use, so this is on ${port}.`);
    return [`The game is at http://localhost:${port}/`, 'Press Ctrl+C to stop.'];
  },
};
