// Builds core/dist, for the package curbcut-core. Only its matchers differ from curbcut's: they have their libraries in them.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { buildMatchers } from './matchers.js';
import { common, root } from './options.js';

const [FULL, CORE] = [join(root, 'dist'), join(root, 'core/dist')];
const manifest = JSON.parse(readFileSync(join(root, 'core/package.json'), 'utf8'));

const SHARED = /^(index\.js|overlay\.js|react.*js|.*\.iife\.js|css)$/;
const BUNDLED = [
  '@babel/parser',
  '@jridgewell/resolve-uri',
  '@jridgewell/sourcemap-codec',
  '@jridgewell/trace-mapping',
  'culori',
  'diff',
  'picocolors',
  'zod',
];

/** Babel's parser is loaded only to write a template. As a dependency, it would bring five times its size in types. */
const ownParser = {
  name: 'own parser',
  setup: (plugin) =>
    plugin.onLoad({ filter: /matchers[\\/]inline-templates\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(
        "(import.meta.url)('@babel/parser')",
        "(import.meta.url)('#babel-parser')",
      ),
      loader: 'ts',
    })),
};

/** A matcher's message has no colour, and this build of picocolors also loads in a browser. */
const withoutColour = {
  name: 'without colour',
  setup: (plugin) =>
    plugin.onResolve({ filter: /^picocolors$/ }, () => ({
      path: join(root, 'node_modules/picocolors/picocolors.browser.js'),
    })),
};

function licenceOf(name) {
  const folder = join(root, 'node_modules', name);
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  return `${name}\n\n${readFileSync(join(folder, file), 'utf8')}`;
}

/** It takes a finished dist/. */
export async function buildCore(plugins) {
  rmSync(join(CORE, 'chunks'), { recursive: true, force: true });
  for (const name of readdirSync(FULL).filter((each) => SHARED.test(each)))
    cpSync(join(FULL, name), join(CORE, name), { recursive: true });
  // The code that imports the parser by its name is dropped, but esbuild would bundle the parser all the same.
  const external = [...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }), '@babel/parser'];
  await Promise.all([
    buildMatchers(external, [ownParser, withoutColour, ...plugins], CORE),
    build({
      ...common,
      platform: 'node',
      minify: true,
      entryPoints: ['@babel/parser'],
      outfile: join(CORE, 'babel-parser.cjs'),
    }),
  ]);
  writeFileSync(join(CORE, 'LICENSES.txt'), BUNDLED.map(licenceOf).join('\n\n'));
}

const declarationsIn = (exports) =>
  typeof exports === 'string'
    ? (exports.match(/(?<=^\.\/dist\/).*\.d\.c?ts$/) ?? [])
    : Object.values(exports).flatMap(declarationsIn);

/** The types of a configuration name Playwright's `Page`. Where that is not installed, it is `any`. */
const withOptionalImports = (text) =>
  text.replace(/^import .* from '(?!\.|vitest|react')[^']+';$/gm, (line) => `// @ts-ignore\n${line}`);

/** Copies the declarations that the entries lead to. */
export function copyCoreTypes() {
  rmSync(join(CORE, 'types'), { recursive: true, force: true });
  const paths = new Set(declarationsIn(manifest.exports));
  for (const path of paths) {
    const text = readFileSync(join(FULL, path), 'utf8');
    mkdirSync(dirname(join(CORE, path)), { recursive: true });
    writeFileSync(join(CORE, path), withOptionalImports(text));
    for (const [, module] of text.matchAll(/(?:from |import[ (])['"](\.[^'"]+)\.js['"]/g))
      paths.add(join(dirname(path), `${module}.d.ts`));
  }
}
