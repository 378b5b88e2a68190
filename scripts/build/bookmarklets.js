import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { common, root, textOf } from './options.js';

const read = (path) => readFileSync(join(root, path), 'utf8');

/** Escapes only what a URL would change, as Firefox keeps no bookmark of over 65,536 characters. */
const bookmarkletOf = (code) => `javascript:${`${code.trim()}\nvoid 0`.replace(/[%#]|[^ -~]/gu, encodeURIComponent)}`;

/** Each holds all that it needs, and loads nothing. */
export async function buildBookmarklets() {
  const options = { ...common, format: 'iife', minify: true, write: false };
  const codes = {
    debug: textOf(await build({ ...options, entryPoints: ['src/css/bookmarklet.ts'] })),
    overlay: read('dist/overlay.iife.js').replace(/^\/\/.*\n/, ''),
  };
  mkdirSync(join(root, 'dist/bookmarklets'), { recursive: true });
  for (const [name, code] of Object.entries(codes))
    writeFileSync(join(root, `dist/bookmarklets/${name}.txt`), bookmarkletOf(code));
}
