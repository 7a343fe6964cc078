import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';

/** Runs a server command until the test ends, and returns the URL that it prints. */
export function spawnServer(program, given, options) {
  const server = spawn(program, given, { ...options, detached: true });
  const ended = once(server, 'exit');
  onTestFinished(() => process.kill(-server.pid) && ended);
  return new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => /http:\/\/localhost:\d+\//.test(text) && resolve(/http:\S+/.exec(text)[0]));
    ended.then(() => reject(new Error(`the server ended: ${server.stderr.read()}`)));
  });
}
