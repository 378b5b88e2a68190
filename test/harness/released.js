// The files that the released version wrote, for the tests and for the script that records them.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { lookup } from 'mrmime';

export const RELEASED = fileURLToPath(new URL('../pages/released', import.meta.url));

export const releasedText = (name) => readFileSync(join(RELEASED, name), 'utf8');
export const releasedJson = (name) => JSON.parse(releasedText(name));

/** Serves the site that those files are about, on a free port. */
export async function serveSite() {
  const edited = new Map();
  const textOf = (name) => edited.get(name) ?? releasedText(join('site', name));
  const server = createServer((request, response) => {
    const name = basename(request.url) || 'index.html';
    if (existsSync(join(RELEASED, 'site', name)))
      response.writeHead(200, { 'content-type': lookup(name) }).end(textOf(name));
    else response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${server.address().port}`;
  return {
    host,
    origin: `http://${host}`,
    edit: (name, change) => edited.set(name, change(textOf(name))),
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}

/** What a team server gives for a diagnosis, by path: its patch, the digest of each picture, and its report's pages. */
export async function filesServedFor(serverUrl, { screenshot, findings, downloads }) {
  async function download(path) {
    const response = await fetch(serverUrl + path);
    if (!response.ok) throw new Error(`${path} gave status ${response.status}.`);
    return Buffer.from(await response.arrayBuffer());
  }
  const files = {};
  const pictures = [screenshot, ...findings.nodes.map(({ picture }) => picture)].filter(Boolean);
  for (const path of new Set(pictures))
    files[path] = createHash('sha256')
      .update(await download(path))
      .digest('hex');
  for (const { path } of downloads) {
    const text = (await download(path)).toString();
    if (path.endsWith('.patch')) files[path] = text;
    if (path.endsWith('.json')) files[path] = JSON.parse(text).pages;
  }
  return files;
}
