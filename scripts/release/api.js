import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { globSync } from 'tinyglobby';
import { ModifierFlags } from 'typescript/ast';
import { API, ModuleKind, SymbolFlags } from 'typescript/sync';

const COMPILER_OPTIONS = { module: ModuleKind.NodeNext, strict: true, types: [] };

/** Of an entry's ES module. The conditions may be nested either way. */
const declarationOf = (target) => (typeof target === 'string' ? target : declarationOf(target.types ?? target.import));

/** For each entry point, its values and its types, and the public members of each. */
export function entriesOf(checkout) {
  const types = join(checkout, 'dist/types');
  const { exports } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
  const files = Object.entries(exports)
    .filter(([, target]) => typeof target === 'object')
    .map(([path, target]) => [posix.join('curbcut', path), join(checkout, declarationOf(target))]);

  const api = new API();
  const roots = files.map(([, file]) => file);
  const { checker } = api.createProgram(roots, COMPILER_OPTIONS).getProject();
  const isPublic = (declaration) =>
    declaration.path.startsWith(types) && !(declaration.resolve().modifierFlags & ModifierFlags.Private);
  const membersOf = (type) =>
    checker
      .getPropertiesOfType(type)
      .filter(({ declarations }) => declarations.some(isPublic))
      .map(({ name }) => name);

  function exportsOf(file) {
    const entry = { values: {}, types: {} };
    for (const exported of checker.getExportsOfModule(checker.getSymbolOfSourceFile(file))) {
      const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const declaration = exported.declarations[0].resolve();
      const isTypeOnly = declaration.isTypeOnly || declaration.parent.parent?.isTypeOnly;
      if (symbol.flags & SymbolFlags.Value && !isTypeOnly)
        entry.values[exported.name] = membersOf(checker.getTypeOfSymbol(symbol));
      if (symbol.flags & SymbolFlags.Type)
        entry.types[exported.name] = membersOf(checker.getDeclaredTypeOfSymbol(symbol));
    }
    return entry;
  }
  const entries = Object.fromEntries(files.map(([name, file]) => [name, exportsOf(file)]));
  api.close();
  return entries;
}

/** What the package exports as plain files, such as style sheets and scripts for a `<script>` tag. */
function exportedFilesOf(checkout) {
  const { exports } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
  return Object.entries(exports)
    .filter(([, target]) => typeof target === 'string')
    .flatMap(([path, target]) => {
      const names = globSync(target, { cwd: checkout }).map((file) => posix.parse(file).name);
      return names.sort().map((name) => posix.join('curbcut', path.replace('*', name)));
    });
}

export function flagsByCommand(checkout) {
  const helpOf = (...command) =>
    execFileSync(process.execPath, [join(checkout, 'dist/cli.js'), ...command, '--help'], { encoding: 'utf8' });
  const flagsIn = (help) => help.match(/(?<=^ {2}(-\w, )?)--?[\w-]+/gm);
  const commands = helpOf().match(/(?<=^ {2})\w+(?= \[options\])/gm);
  return Object.fromEntries(commands.map((command) => [command, flagsIn(helpOf(command))]));
}

export async function recordApi(checkout, fixtures) {
  const { rules } = await import(pathToFileURL(join(checkout, 'dist/node.js')).href);
  const api = {
    entries: entriesOf(checkout),
    files: exportedFilesOf(checkout),
    flags: flagsByCommand(checkout),
    rules: rules.map(({ id }) => id),
  };
  const withListsOnOneLine = JSON.stringify(api, null, 2).replace(/\[[^\]]*\]/g, (list) => list.replace(/\s/g, ''));
  writeFileSync(join(fixtures, 'api.json'), `${withListsOnOneLine}\n`);
}
