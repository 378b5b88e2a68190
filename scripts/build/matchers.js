import { build } from 'esbuild';
import { common } from './options.js';

/** Jest loads CommonJS without `import.meta`. Each test file loads the matchers anew, so they are made small. */
export function buildMatchers(external, plugins, outdir = 'dist') {
  const options = {
    ...common,
    platform: 'node',
    external,
    plugins,
    minifySyntax: true,
    minifyWhitespace: true,
    outdir,
  };
  return Promise.all([
    build({
      ...options,
      format: 'esm',
      splitting: true,
      entryPoints: ['src/vitest.ts', 'src/jest.ts'],
      chunkNames: 'chunks/[name]-[hash]',
    }),
    build({
      ...options,
      format: 'cjs',
      define: { ...common.define, 'import.meta.url': '__filename' },
      entryPoints: ['src/jest.ts'],
      outExtension: { '.js': '.cjs' },
    }),
    build({
      ...options,
      format: 'esm',
      entryPoints: {
        'vitest-plugin': 'src/vitest-plugin.ts',
        'config-reader': 'src/matchers/project/config-reader.ts',
      },
    }),
  ]);
}
