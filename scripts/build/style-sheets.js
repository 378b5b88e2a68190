import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';
import { root } from './options.js';
import { importSource } from './source.js';

export async function buildStyleSheets() {
  const { debugSheet, errorsSheet, warningsSheet } = await importSource('src/css/debug-sheet.ts');
  const sheets = {
    debug: debugSheet(),
    errors: errorsSheet(),
    warnings: warningsSheet(),
    'contrast-text': readFileSync(join(root, 'src/css/contrast-text.css'), 'utf8'),
  };
  mkdirSync(join(root, 'dist/css'), { recursive: true });
  for (const [name, css] of Object.entries(sheets)) {
    writeFileSync(join(root, `dist/css/${name}.css`), css);
    writeFileSync(join(root, `dist/css/${name}.min.css`), (await transform(css, { loader: 'css', minify: true })).code);
  }
}
