import { dirname, resolve } from 'node:path';
import type { SourceFile } from '../../source-file.js';
import type { SourceFiles } from '../../source-files.js';
import { colourOf } from '../cascade/colour-tokens.js';
import type { Token } from '../cascade/styles.js';
import { ownFileAt } from '../project-files.js';
import { keyedStringsIn } from '../script-values.js';
import type { AuthoredStyle, StyleAdapter, StyleSearch } from '../style-adapter.js';
import { type ColourText, isSameHue, WrittenColour } from '../written-colour.js';
import { ClassStyle } from './class-style.js';
import { findUtility } from './find-class.js';
import { findClassHome } from './home.js';
import { arbitraryColourOf, isOnScale } from './shades.js';
import type { Theme } from './theme.js';
import { asColourUtility } from './utility.js';

/** A configuration may keep its colours in a module beside it. */
async function withImports(config: SourceFile, files: SourceFiles): Promise<SourceFile[]> {
  const found = [config];
  for (const [, specifier = ''] of config.text.matchAll(/(?:from\s*|require\()["'](\.[^"']+)["']/g)) {
    for (const ending of ['', '.js', '.cjs', '.mjs', '.ts']) {
      const file = await ownFileAt(files, resolve(dirname(config.facts.id), specifier + ending));
      if (file) found.push(file);
    }
  }
  return found;
}

async function definitionsIn(file: SourceFile, name: string, files: SourceFiles): Promise<ColourText[]> {
  if (/css$/.test(file.facts.id)) {
    const variables = [...file.text.matchAll(/(--color-([\w-]+))(\s*:\s*)([^;}]*[^;}\s])/g)].filter(
      (each) => each[2] === name,
    );
    return variables.map(({ index, 1: variable = '', 3: colon = '', 4: text = '' }) => ({
      file,
      text,
      start: index + variable.length + colon.length,
      holder: { name: variable, start: index },
    }));
  }
  const strings = (await Promise.all((await withImports(file, files)).map(keyedStringsIn))).flat();
  return strings
    .filter(({ keys }) => `-${keys.filter((key) => key !== 'DEFAULT').join('-')}`.endsWith(`-${name}`))
    .map((string) => ({ ...string, holder: { name, start: string.keyStart } }));
}

/** The colour's one definition in the project's own theme. */
async function themeValueOf(
  name: string,
  token: Token,
  theme: Theme,
  files: SourceFiles,
): Promise<ColourText | undefined> {
  const all = await Promise.all(theme.files.map((file) => definitionsIn(files.current(file), name, files)));
  const [found, ...others] = all.flat().filter(({ text }) => {
    const colour = colourOf(text);
    return colour && isSameHue(colour, token.colour);
  });
  return found && others.length === 0 ? { ...found, isVariable: true } : undefined;
}

async function find({ context, winner, token, lineage }: StyleSearch): Promise<AuthoredStyle | undefined> {
  const found = await findUtility({ context, declaration: winner, lineage });
  // With no class to change, a sheet that stays as it is can still be overridden.
  if (!found || (found.places.length === 0 && !found.theme.isRebuilt)) return undefined;
  const { theme, property } = found;
  const utility = asColourUtility(found.utility, property);
  const style = new ClassStyle(found, lineage);
  if (!token || !utility) return style;
  const colours = theme.coloursFor(utility.kind);
  if (utility.opacity || arbitraryColourOf(utility) || isOnScale(utility.colour, colours)) return style;

  // A colour that has no scale is a value of the theme, which is changed for all its uses.
  const value = await themeValueOf(utility.colour, token, theme, context.files);
  if (value) return new WrittenColour(value);
  const isInVariable = token.declaration !== winner && !/^(black|white)$/.test(utility.colour);
  return isInVariable ? undefined : style;
}

export const tailwindAdapter: StyleAdapter = { find, findHome: findClassHome };
