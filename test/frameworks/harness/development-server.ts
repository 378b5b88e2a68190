import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { start } from './shell.js';

const LONGEST_START = 180_000;

export interface DevelopmentServer {
  /** Without a slash at its end. */
  origin: string;
  output(): string;
  stop(): Promise<void>;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function answers(url: string): Promise<boolean> {
  try {
    const response = await fetch(url, { headers: { accept: 'text/html' }, signal: AbortSignal.timeout(LONGEST_START) });
    await response.arrayBuffer();
    return response.ok;
  } catch {
    return false;
  }
}

/** Runs a command that listens on 127.0.0.1 at `{port}`, and waits until it has served each of the paths. */
export async function startDevelopmentServer(
  command: string,
  folder: string,
  paths: readonly string[],
): Promise<DevelopmentServer> {
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  const { child, output, stop } = start(command.replaceAll('{port}', String(port)), folder);
  const deadline = Date.now() + LONGEST_START;
  for (const path of paths) {
    while (!(await answers(origin + path))) {
      if (child.exitCode !== null || Date.now() > deadline) {
        await stop();
        throw new Error(`"${command}" did not serve ${path}:\n${output()}`);
      }
      await sleep(300);
    }
  }
  return { origin, output, stop };
}
