import { type Command, folderFrom, UsageError } from '../command.js';
import { openProject } from '../site/project.js';
import { startDevServer } from './dev-server.js';

const DEFAULT_PORT = 8000;

export const devCommand: Command = {
  usage: `Usage: kinora dev [FOLDER] [options]

Serves a game on localhost only, with the inspector on. Each time you save, the page reloads and replays your input, so
that the game resumes at the same tick with the new code. Reload the page yourself to restart the game.
FOLDER contains the game's index.html. Default: the working folder.

  --port NUMBER  The port to listen on, or 0 for any free port. Default: the first free port from ${DEFAULT_PORT}`,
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
      const problem = cause.code === 'EADDRINUSE' ? 'is in use by another program' : `cannot be opened (${cause.code})`;
      throw new Error(`port ${requested.port} ${problem}. Choose another with --port`, { cause });
    });
    if (requested.orNext && port !== requested.port)
      progress.log(`Port ${requested.port} is in use, so the server uses port ${port}.`);
    return [`The game is at http://localhost:${port}/`, 'Press Ctrl+C to stop.'];
  },
};
