import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { writeDemoPictures } from './demo-pictures.js';
import { common, root, script } from './options.js';

const copies = {
  'playground/static': '',
  'dist/css/debug.min.css': 'debug.min.css',
  'dist/overlay.iife.js': 'overlay.js',
};

export async function buildPlayground() {
  const outdir = 'dist/playground';
  await Promise.all([
    build({
      ...script,
      banner: {},
      loader: { '.css': 'text', '.html': 'text', '.txt': 'text' },
      entryPoints: ['playground/main.ts', 'playground/preview.ts'],
      outdir,
    }),
    build({ ...common, loader: {}, minify: true, entryPoints: ['playground/playground.css'], outdir }),
  ]);
  for (const [from, to] of Object.entries(copies))
    cpSync(join(root, from), join(root, outdir, to), { recursive: true });
  await writeDemoPictures(join(root, outdir));
}
