import { once } from 'node:events';
import { mkdir, readdir, readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { lookup } from 'mrmime';
import { OptionError } from '../audit/selection.js';
import { msg } from '../messages/message.js';
import { replaceFile } from '../source/write-file.js';
import { interruption } from './interruption.js';
import { portError, refuseWrongPort } from './ports.js';
import { EXIT, print, say, t } from './terminal.js';

const USUAL_PORT = 4680;

async function writeSite(site: string, output: string): Promise<void> {
  const existing = await readdir(output).catch((): string[] => []);
  if (existing.length > 0 && !existing.includes('playground.css')) {
    throw new OptionError(
      msg`${output} holds other files, which the playground might overwrite. Name an empty folder.`,
    );
  }
  await mkdir(output, { recursive: true });
  for (const name of await readdir(site)) replaceFile(join(output, name), await readFile(join(site, name)));
  say(msg`Wrote the playground to ${output}. Any static host can serve it.`);
}

async function serveSite(site: string, port: number | undefined): Promise<void> {
  const files = await readdir(site);
  const server = createServer(async ({ url = '' }, response) => {
    const file = url.slice(1).replace(/\?.*/, '') || 'index.html';
    const body = files.includes(file) && (await readFile(join(site, file)).catch(() => undefined));
    if (body) response.writeHead(200, { 'content-type': `${lookup(file)}; charset=utf-8` }).end(body);
    else response.writeHead(404).end();
  });
  const listen = (on: number): Promise<unknown> => once(server.listen(on, '127.0.0.1'), 'listening');
  await listen(port ?? USUAL_PORT).catch((error: NodeJS.ErrnoException) => {
    if (port === undefined) return listen(0);
    throw portError(port, error);
  });
  const stopped = once(interruption(), 'abort');
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  await print(`${t('The playground is at {0}', address)}\n`);
  say('Press Ctrl-C to stop.');
  await stopped;
  server.close();
  server.closeAllConnections();
}

export async function runPlayground({ port, output }: { port?: number; output?: string }): Promise<number> {
  if (port !== undefined) refuseWrongPort(port);
  const site = dirname(createRequire(import.meta.url).resolve('#playground'));
  await (output === undefined ? serveSite(site, port) : writeSite(site, output));
  return EXIT.clean;
}
