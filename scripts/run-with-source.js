// Runs a script that imports from src/, which Node.js 20 can't load by itself.
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const [entry] = process.argv.splice(2, 1);
const outfile = `.cache/${basename(entry)}`;
await build({
  entryPoints: [entry],
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
  loader: { '.css': 'text' },
});
await import(pathToFileURL(outfile).href);
