import { spawn } from 'node:child_process';

/** Provides an X display on Linux: the real one, or else a virtual one that runs until `close`. */
export function openDisplay(browserName) {
  if (process.platform !== 'linux' || process.env.DISPLAY) return { env: process.env, close() {} };
  const server = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x1024x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  return new Promise((resolve, reject) => {
    const message = `${browserName} needs a display, and Xvfb did not start. Install xvfb, or set DISPLAY`;
    const fail = (cause) => reject(new Error(message, { cause }));
    server.once('error', fail).once('exit', fail);
    server.stdout.once('data', (number) =>
      resolve({ env: { ...process.env, DISPLAY: `:${Number(number)}` }, close: () => server.kill() }),
    );
  });
}
