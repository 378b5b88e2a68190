// What an agent waits for after an edit, beside the command.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { timed } from './rounds.js';

const PAGE = `<!doctype html><html lang="en"><title>Ferries</title><link rel="stylesheet" href="site.css">
<nav><a href="/">Home</a> <a href="/fares">Fares</a></nav>
<main><h1>Ferries</h1><p class="note">Boats leave on the hour.</p><img src="data:," width="40" height="40">
<form><input name="port"> <button>Find</button></form></main></html>`;

export async function recheckTable({ medians }) {
  const cwd = mkdtempSync(join(tmpdir(), 'curbcut-bench-'));
  writeFileSync(join(cwd, 'index.html'), PAGE);
  writeFileSync(join(cwd, 'site.css'), '.note { color: #999 }');
  const command = resolve('dist/cli.js');
  const client = new Client({ name: 'bench', version: '1' });
  await client.connect(
    new StdioClientTransport({ command: process.execPath, args: [command, 'mcp', '--offline'], cwd }),
  );
  async function call(name, given) {
    const { isError, content } = await client.callTool({ name, arguments: given });
    if (isError) throw new Error(content[0].text);
  }
  try {
    await call('check', { target: 'index.html' });
    const [cold, again] = await medians([
      timed(() => spawnSync(process.execPath, [command, 'check', 'index.html', '--offline'], { cwd })),
      timed(() => call('recheck', {})),
    ]);
    const ratioOf = (time) => Number((time / cold.time).toFixed(2));
    return [
      {
        'check, ms': Math.round(cold.time),
        'recheck ÷ check': ratioOf(again.time),
        'slowest recheck ÷ check': ratioOf(again.worst),
      },
    ];
  } finally {
    await client.close();
    rmSync(cwd, { recursive: true });
  }
}
