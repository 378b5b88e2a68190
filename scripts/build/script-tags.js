import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { common, root, script, textOf } from './options.js';

const STRICT = { compilerOptions: { alwaysStrict: true } };

/**
 * A page reads a script in its own encoding, unless the server names another. esbuild escapes what is not ASCII in
 * strings, but not in regular expressions or tagged templates.
 */
const toAscii = (code) =>
  code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

async function buildScriptTag(entry, name, plugins, options) {
  // esbuild puts in a constant from another module only after it has dropped unused code, so it takes two passes.
  const define = { CURBCUT_IS_SCRIPT_TAG: 'true' };
  const module = await build({
    ...common,
    format: 'esm',
    minifySyntax: true,
    define,
    plugins,
    entryPoints: [entry],
    write: false,
  });
  const stdin = { contents: textOf(module) };
  const code = textOf(await build({ ...script, ...options, stdin, tsconfigRaw: STRICT, write: false }));
  await mkdir(join(root, 'dist'), { recursive: true });
  await writeFile(join(root, 'dist', name), toAscii(code));
}

export const buildEngineScript = (plugins) =>
  buildScriptTag('src/index.ts', 'curbcut.iife.js', plugins, {
    globalName: 'curbcut',
    // Drivers run a script inside a function, where `var` makes no global. The copy has values in place of getters.
    footer: { js: 'globalThis.curbcut=curbcut={...curbcut};' },
  });

export const buildOverlayScript = (plugins) => buildScriptTag('src/overlay/script-tag.ts', 'overlay.iife.js', plugins);
