import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { rules } from '../../dist/node.js';
import { entriesOf, flagsByCommand } from '../../scripts/release/api.js';
import { releasedJson } from '../harness/released.js';

const released = releasedJson('api.json');

/** Each name in a tree of names, with the way to it. */
function pathsIn(tree: object): string[] {
  if (Array.isArray(tree)) return tree;
  return Object.entries(tree).flatMap(([name, inner]) => [name, ...pathsIn(inner).map((path) => `${name} ${path}`)]);
}

function lostFrom(before: object, today: object): string[] {
  const kept = new Set(pathsIn(today));
  return pathsIn(before).filter((path) => !kept.has(path));
}

/** In a process of its own, so that the name goes through the package's `exports` as it does for a user. */
function exportsAtRunTime(load: string): string[] {
  const code = `(async () => console.log(JSON.stringify(Object.keys(${load}))))()`;
  return JSON.parse(execFileSync(process.execPath, ['--eval', code], { encoding: 'utf8' }));
}

describe('all that the release had is still there:', () => {
  test('the types of its entry points, with their members', () => {
    expect(lostFrom(released.entries, entriesOf(resolve('.')))).toEqual([]);
  });

  const valuesOf = (entry: string): string[] => Object.keys(released.entries[entry].values);

  test.each(Object.keys(released.entries).filter((entry) => entry !== 'curbcut/jest'))('the values of %s', (entry) => {
    expect(lostFrom(valuesOf(entry), exportsAtRunTime(`await import('${entry}')`))).toEqual([]);
  });

  test('the values of curbcut/react in CommonJS', () => {
    expect(lostFrom(valuesOf('curbcut/react'), exportsAtRunTime("require('curbcut/react')"))).toEqual([]);
  });

  // It can only be run inside Jest, so its exports are read from its code.
  test('the values of curbcut/jest', () => {
    const { metafile } = buildSync({
      stdin: { contents: "export * from 'curbcut/jest';", resolveDir: '.' },
      external: ['@jest/globals'],
      bundle: true,
      format: 'esm',
      platform: 'node',
      metafile: true,
      write: false,
      logLevel: 'error',
    });
    const exported = Object.values(metafile.outputs).flatMap(({ exports }) => exports);
    expect(lostFrom(valuesOf('curbcut/jest'), exported)).toEqual([]);
  });

  test('its style sheets and scripts', () => {
    const { resolve: resolveExport } = createRequire(import.meta.url);
    expect(released.files.filter((name) => !existsSync(resolveExport(name)))).toEqual([]);
  });

  test('its commands and their flags', () => {
    expect(lostFrom(released.flags, flagsByCommand(resolve('.')))).toEqual([]);
  });

  test('its rules', () => {
    const ids = rules.map(({ id }) => id);
    expect(lostFrom(released.rules, ids)).toEqual([]);
  });
});
