// Builds dist/. With --no-types it leaves out the declarations, which tests and scripts do not need.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);
const root = fileURLToPath(new URL('..', import.meta.url));
const { dependencies } = require('../package.json');
const withTypes = !process.argv.includes('--no-types');

const common = { absWorkingDir: root, bundle: true, target: 'es2022', logLevel: 'warning' };
// Nearly all of the engine runs in the first audit, and V8 compiles it quicker in one go than function by function.
const script = { ...common, format: 'iife', minify: true, banner: { js: '//# allFunctionsCalledOnLoad' } };

rmSync(join(root, withTypes ? 'dist' : 'dist/chunks'), { recursive: true, force: true });
await Promise.all([
  build({ ...common, format: 'esm', entryPoints: ['src/index.ts'], outfile: 'dist/index.js' }),
  build({
    ...script,
    globalName: 'curbcut',
    entryPoints: ['src/index.ts'],
    outfile: 'dist/curbcut.iife.js',
    // Drivers run a script inside a function, where `var` makes no global.
    footer: { js: 'globalThis.curbcut=curbcut;' },
  }),
  build({
    ...script,
    globalName: 'curbcutDriver',
    entryPoints: ['src/browser/in-page/driver.ts'],
    outfile: 'dist/in-page/driver.js',
  }),
  build({ ...script, entryPoints: ['src/browser/in-page/main-world/index.ts'], outfile: 'dist/in-page/main-world.js' }),
  build({
    ...common,
    format: 'esm',
    platform: 'node',
    splitting: true,
    external: Object.keys(dependencies),
    entryPoints: { cli: 'src/cli/main.ts', node: 'src/node.ts' },
    chunkNames: 'chunks/[name]-[hash]',
    outdir: 'dist',
  }),
]);
chmodSync(join(root, 'dist/cli.js'), 0o755);

if (withTypes) {
  const compiler = join(dirname(require.resolve('typescript/package.json')), 'bin/tsc');
  execFileSync(process.execPath, [compiler], { cwd: root, stdio: 'inherit' });
}
