import { build } from 'esbuild';
import { common, textOf } from './options.js';

/** Imports a module of src/ that needs no package, as Node.js 20 can't load TypeScript by itself. */
export async function importSource(path) {
  const code = textOf(await build({ ...common, format: 'esm', entryPoints: [path], write: false }));
  return import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
}
