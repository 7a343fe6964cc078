// WebKitGTK is Safari's engine on Linux. Puppeteer cannot drive it, so this speaks the W3C's WebDriver protocol.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { vi } from 'vitest';
import { openDisplay } from './display.js';
import { findProgram } from './find-program.js';
import { WebDriverPage } from './webdriver-page.js';

export const WEBKIT_DRIVER = process.env.WEBKIT_DRIVER_PATH || findProgram('WebKitWebDriver');

/** The driver cannot choose a port itself. */
async function findFreePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function request(method, url, body) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit failed at ${method} ${url}: ${value.error}. ${value.message}`);
  return value;
}

/** Starts WebKit, with `env` added to its environment. It has one window, so only one page can be open at a time. */
export async function launchWebKit(env = {}) {
  if (!WEBKIT_DRIVER) {
    throw new Error('WebKit was not found. Install it (webkit2gtk-driver on Debian), or set WEBKIT_DRIVER_PATH');
  }
  const display = await openDisplay('WebKit');
  const port = await findFreePort();
  // The driver leads a process group, so that the browser's processes can be stopped with it.
  const driver = spawn(WEBKIT_DRIVER, ['--host=127.0.0.1', `--port=${port}`], {
    env: { ...display.env, ...env },
    stdio: 'ignore',
    detached: true,
  });
  const stop = () => {
    process.off('exit', stop);
    if (driver.pid && driver.exitCode === null && !driver.signalCode) process.kill(-driver.pid);
    display.close();
  };
  process.on('exit', stop);
  try {
    await once(driver, 'spawn');
    const url = `http://127.0.0.1:${port}`;
    await vi.waitFor(() => request('GET', `${url}/status`), 30_000);
    const { sessionId, capabilities } = await request('POST', `${url}/session`, {
      capabilities: { alwaysMatch: { timeouts: { script: 180_000 } } },
    });
    const send = (method, path, body) => request(method, `${url}/session/${sessionId}/${path}`, body);
    return {
      version: async () => `WebKitGTK/${capabilities.browserVersion}`,
      newPage: async () => new WebDriverPage(send),
      close: () => request('DELETE', `${url}/session/${sessionId}`).finally(stop),
    };
  } catch (cause) {
    stop();
    throw new Error(`WebKit did not start from ${WEBKIT_DRIVER}: ${cause.message}`, { cause });
  }
}
