import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { common, root } from './options.js';

/** Jest loads CommonJS without `import.meta`. Each test file loads the matchers anew, so they are made small. */
export function buildMatchers(external, plugins) {
  const options = { ...common, platform: 'node', external, plugins, minifySyntax: true, minifyWhitespace: true };
  return Promise.all([
    build({
      ...options,
      format: 'esm',
      splitting: true,
      entryPoints: ['src/vitest.ts', 'src/jest.ts'],
      chunkNames: 'chunks/[name]-[hash]',
      outdir: 'dist',
    }),
    build({
      ...options,
      format: 'cjs',
      define: { 'import.meta.url': '__filename' },
      entryPoints: ['src/jest.ts'],
      outfile: 'dist/jest.cjs',
    }),
  ]);
}

export function writeCommonJsTypes() {
  const from = "'./jest.js' with { 'resolution-mode': 'import' }";
  const lines = [
    `import type * as jest from ${from};`,
    `export type { AccessibleOptions, CurbcutMatchers, MatcherDefaults } from ${from};`,
    'export declare const configure: typeof jest.configure;',
  ];
  writeFileSync(join(root, 'dist/types/jest.d.cts'), `${lines.join('\n')}\n`);
}
