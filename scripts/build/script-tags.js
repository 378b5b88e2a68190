// The scripts for a script tag travel over networks, so they are made as small as they can be.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { minify } from '@swc/core';
import { build } from 'esbuild';
import { arrangeForGzip } from './arrange.js';
import { common, EAGER, root, textOf } from './options.js';

const withoutProbes = {
  name: 'without probes',
  setup: (build) =>
    build.onLoad({ filter: /[\\/]src[\\/]page[\\/]probing\.ts$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replace('= true', '= false'),
      loader: 'ts',
    })),
};

const bundle = async (entry, format, plugins) =>
  textOf(await build({ ...common, format, plugins: [withoutProbes, ...plugins], entryPoints: [entry], write: false }));

async function write(name, source, footer = '') {
  // A page reads a script in its own encoding, unless the server names another.
  const format = { asciiOnly: true };
  const { code } = await minify(source, { ecma: 2022, compress: { passes: 3 }, mangle: true, format });
  await mkdir(join(root, 'dist'), { recursive: true });
  await writeFile(join(root, 'dist', name), `${EAGER}\n${code}${footer}\n`);
}

export async function buildEngineScript(plugins) {
  const body = arrangeForGzip(await bundle('src/index.ts', 'esm', plugins));
  // Drivers run a script inside a function, where `var` makes no global.
  await write('curbcut.iife.js', `"use strict";var curbcut=(()=>{${body}})()`, 'globalThis.curbcut=curbcut;');
}

export async function buildOverlayScript(plugins) {
  await write('overlay.iife.js', await bundle('src/overlay/script-tag.ts', 'iife', plugins));
}
