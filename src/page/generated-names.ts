import { tokens } from './strings.js';

// A class or an id that a build or a library makes up changes with the next build, so no selector should hold it.

const KNOWN_FORMS = [
  // CSS modules: Vite; Turbopack and Gatsby; Next.js and Create React App; next/font
  /^_.+_[a-z\d]{4,8}_\d+$/,
  /-module(__|--)/,
  /^[^_]+_[^_].*__[\w-]{5}$/,
  /^__(className|variable)_/,
  // Emotion and MUI, Svelte, Astro, styled-jsx, Stitches and React Native for Web
  /^(css|mui|svelte|astro|jsx|[cr])-(?=[a-z]*\d)[a-z\d]{5,}(-|$)/,
  /^(css|svelte|astro)-[a-z]{5,8}(-[A-Z]|$)/,
  // styled-components
  /(^|-)sc-[a-zA-Z\d]{5,}(-\d+)?$/,
  // JSS, goober, Angular, Vue, and React's useId()
  /^(jss|go|ng-tns-c|mui-)\d|^(makeStyles|Private[A-Z]\w+)-.*-\d+$|^_ng(content|host)-|^data-(v|astro-cid)-\w{8}$/,
  /[:«_][rR]_?[a-zA-Z\d]{1,12}[:»](-|$)|_[rR]_[a-zA-Z\d]+_/,
];

/** Parts of names that people write, though they have no vowel. */
const ABBREVIATION = /^(bg|btn|ctrl|dlg|ddl|frm|ftr|hdr|html|js|lbl|lg|lnk|md|msg|pnl|rtl|sm|svg|tbl|txt|x+[ls])$/i;

function isRandom(part: string): boolean {
  if (part.length < 5) return false;
  // Digits amid letters, as in "1tp9fu5" and not in "1200px" or "grid12col".
  if (/\d[a-z]+\d/i.test(part) && !/^(\d+x)+\d+[a-z]*$|[a-z]{3}\d+[a-z]{3,}\d+$/i.test(part)) return true;
  if (!/[a-z]/.test(part) || !/.[A-Z]/.test(part)) return false;
  // Capitals that start no words, as in "kDmLqp" and not in "navBar".
  const words = part.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? [];
  const lettersInWords = words.filter((word) => ABBREVIATION.test(word) || /^(?=.*[aeiouy]).{3}/i.test(word)).join('');
  return lettersInWords.length < part.length * 0.55;
}

export const isGeneratedName = (name: string): boolean =>
  KNOWN_FORMS.some((form) => form.test(name)) || name.split(/[-_]+/).some(isRandom);

/** The classes of an element that are made up. Beside its own mark, styled-components puts a hash that may read as a word. */
export function generatedAmong(classList: string | null | undefined): string[] {
  const names = tokens(classList);
  const mark = names.findIndex((name) => /(^|-)sc-[\w-]{5}/.test(name));
  const isStyledHash = (name: string, index: number): boolean =>
    mark >= 0 && index > mark && /^[a-zA-Z-]{5,8}$/.test(name) && (index === mark + 1 || /[A-Z]/.test(name));
  return names.filter((name, index) => isGeneratedName(name) || isStyledHash(name, index));
}

export function writtenClassesOf(classList: string | null | undefined): string[] {
  const generated = generatedAmong(classList);
  return tokens(classList).filter((name) => !generated.includes(name));
}
