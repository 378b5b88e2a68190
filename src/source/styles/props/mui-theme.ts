import { dirname } from 'node:path';
import type { Rgba } from '../../../page/colour/colour.js';
import { loadFromProject } from '../../project-package.js';
import type { SourceFile } from '../../source-file.js';
import type { SourceFiles } from '../../source-files.js';
import { colourOf } from '../cascade/colour-tokens.js';
import type { NamedColours } from '../palette.js';
import { projectFiles } from '../project-files.js';
import { keyedStringsIn } from '../script-values.js';
import type { Shade } from '../style-adapter.js';
import { type ColourText, isSameColour } from '../written-colour.js';

/** A colour that the project's own theme gives, by its path in the palette, such as `primary.main`. */
export interface ThemeValue extends ColourText {
  colour: Rgba;
}

type Palette = Record<string, Record<string, unknown>>;
type Styles = { createTheme(options: object): { palette: Palette } };

/** These are no shades of their group's colour. */
const NO_SHADE = /^(contrastText|A\d+|\w+Channel|icon)$/;

export async function themeValuesOf(files: SourceFiles): Promise<ThemeValue[]> {
  const scripts = await projectFiles(files, '**/*.{js,jsx,mjs,ts,tsx}');
  const themes = scripts.filter(({ text }) => /\bpalette\s*[:=]/.test(text));
  return (await Promise.all(themes.map(keyedStringsIn))).flat().flatMap(({ keys, keyStart, ...string }) => {
    const colour = colourOf(string.text);
    const holder = { name: keys.slice(keys.indexOf('palette') + 1).join('.'), start: keyStart };
    return colour && keys.includes('palette') ? { ...string, colour, holder, isVariable: true } : [];
  });
}

/** The project's own MUI fills in its defaults, and derives the light and the dark shades. */
function paletteOf(styles: Styles, mode: string, values: readonly ThemeValue[]): NamedColours {
  const given: Palette = {};
  for (const { holder, text } of values) {
    const [group = '', key] = holder.name.split('.');
    if (key) given[group] = { [key]: text, ...given[group] };
  }
  const colours = new Map<string, Shade>();
  try {
    for (const [group, members] of Object.entries(styles.createTheme({ palette: { ...given, mode } }).palette)) {
      for (const [key, text] of typeof members === 'object' ? Object.entries(members) : []) {
        const colour = typeof text === 'string' && !NO_SHADE.test(key) && colourOf(text);
        if (colour) colours.set(`${group}.${key}`, { name: `${group}.${key}`, text, colour });
      }
    }
  } catch {
    // A group of the theme has a part that is computed, and so was not read.
    return values.length > 0 ? paletteOf(styles, mode, []) : colours;
  }
  return colours;
}

/** The shades of the group that has this colour, under this path if one is given. The colour tells the mode. */
export async function groupOf(
  colour: Rgba,
  path: string | undefined,
  user: SourceFile,
  files: SourceFiles,
): Promise<Shade[]> {
  const styles = await loadFromProject<Styles>('@mui/material/styles', dirname(user.facts.id));
  if (!styles?.createTheme) return [];
  const values = await themeValuesOf(files);
  for (const mode of ['light', 'dark']) {
    const shades = [...paletteOf(styles, mode, values).values()];
    const isIt = ({ name = '', colour: own }: Shade): boolean =>
      isSameColour(own, colour) && (path === undefined ? !/^(common|action|background)\./.test(name) : name === path);
    const group = shades.find(isIt)?.name?.replace(/\..*/, '.');
    if (group) return shades.filter(({ name }) => name?.startsWith(group));
  }
  return [];
}
