import { build } from 'esbuild';
import { common } from './options.js';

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
      define: { ...common.define, 'import.meta.url': '__filename' },
      entryPoints: ['src/jest.ts'],
      outfile: 'dist/jest.cjs',
    }),
  ]);
}
