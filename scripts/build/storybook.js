import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { common, root } from './options.js';

// Storybook 8 loads a preset with require().
const PRESET = "exports.previewHead = async (head) => (await import('../storybook-head.js')).previewHead(head);\n";

/** The three entries that Storybook looks for under an addon's name. The preview loads the engine as a chunk. */
export function buildStorybookAddon(plugins) {
  const options = { ...common, format: 'esm', outdir: 'dist/storybook' };
  mkdirSync(join(root, 'dist/storybook'), { recursive: true });
  writeFileSync(join(root, 'dist/storybook/preset.cjs'), PRESET);
  return Promise.all([
    build({ ...options, entryPoints: ['src/storybook/addon/manager.ts'] }),
    build({
      ...options,
      plugins,
      splitting: true,
      chunkNames: '../chunks/storybook-[name]-[hash]',
      entryPoints: ['src/storybook/addon/preview.ts'],
    }),
  ]);
}
