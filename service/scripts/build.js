import { cpSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = new URL('..', import.meta.url);
const common = {
  absWorkingDir: fileURLToPath(root),
  bundle: true,
  format: 'esm',
  target: 'es2022',
  logLevel: 'warning',
};

await Promise.all([
  build({
    ...common,
    platform: 'node',
    packages: 'external',
    splitting: true,
    loader: { '.graphql': 'text' },
    entryPoints: { main: 'src/main.ts', 'conformance-thread': 'src/http/conformance-thread.ts' },
    outdir: 'dist',
  }),
  build({ ...common, minify: true, entryPoints: ['web/app.tsx', 'web/app.css'], outdir: 'dist/web' }),
]);
for (const file of ['index.html', 'icon.svg']) cpSync(new URL(`web/${file}`, root), new URL(`dist/web/${file}`, root));
