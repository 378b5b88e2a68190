import { lineStartsOf, type SourceFile } from '../../source-file.js';
import { type Sheet, sheetIn } from '../cascade/sheets.js';

export type Language = 'css' | 'scss' | 'sass' | 'less';

/** A stretch of styles as an author wrote it: a whole file, or a part of a component. */
export interface Block {
  sheet: Sheet & { file: SourceFile };
  language: Language;
  /** A module's classes get other names. A component's rules reach only its own elements. */
  scope: 'global' | 'module' | 'component';
}

const STYLE_ELEMENT =
  /<!--.*?-->|<script\b.*?<\/script\s*>|(<style(?:\s(?:"[^"]*"|'[^']*'|[^>])*)?>)(.*?)<\/style\s*>/gs;
const STRING = /`[^`]*`|'[^'\n]*'|"[^"\n]*"/.source;
/** The `styles` of Angular's `@Component`: a string, or a list of strings. */
const ANGULAR_STYLES = new RegExp(`\\bstyles\\s*:\\s*\\[?(?:\\s*(?:${STRING})\\s*,?)+`, 'g');

const languageNamed = (name = ''): Language => (/^(s[ac]ss|less)$/.test(name) ? (name as Language) : 'css');

function sheetOf(file: SourceFile, start?: number, end?: number): Block['sheet'] {
  const sheet = sheetIn(file, start === undefined ? 'file' : 'element', start, end);
  // Sass takes a lone carriage return for the end of a line.
  return { ...sheet, lineStarts: lineStartsOf(sheet.text.replace(/\r(?!\n)/g, '\n')), file, needsBuild: true };
}

function scopeOfElement(startTag: string, path: string): Block['scope'] {
  if (/\smodule\b/.test(startTag)) return 'module';
  const isScoped = path.endsWith('.vue') ? /\sscoped\b/.test(startTag) : !/\s(is:)?(global|inline)\b/.test(startTag);
  return isScoped ? 'component' : 'global';
}

function styleElementsIn(file: SourceFile): Block[] {
  return [...file.text.matchAll(STYLE_ELEMENT)].flatMap(({ index, 1: startTag, 2: text = '' }) => {
    if (!startTag) return [];
    const start = index + startTag.length;
    return {
      sheet: sheetOf(file, start, start + text.length),
      language: languageNamed(/\slang=["']?(\w+)/.exec(startTag)?.[1]),
      scope: scopeOfElement(startTag, file.facts.id),
    };
  });
}

function angularStylesIn(file: SourceFile): Block[] {
  if (!file.text.includes('@Component')) return [];
  return [...file.text.matchAll(ANGULAR_STYLES)].flatMap((list) =>
    [...list[0].matchAll(new RegExp(STRING, 'g'))].map(({ index, 0: string }): Block => {
      const start = list.index + index + 1;
      const sheet = sheetOf(file, start, start + string.length - 2);
      // The project's settings choose the language, and SCSS takes in CSS.
      return { sheet, language: 'scss', scope: 'component' };
    }),
  );
}

function read(file: SourceFile): Block[] {
  const { id } = file.facts;
  const ending = id.slice(id.lastIndexOf('.') + 1);
  if (/^(vue|svelte|astro)$/.test(ending)) return styleElementsIn(file);
  if (ending === 'ts') return angularStylesIn(file);
  const scope = /\.module\.\w+$/.test(id) ? 'module' : 'global';
  return [{ sheet: sheetOf(file), language: languageNamed(ending), scope }];
}

const blocksOfFiles = new WeakMap<SourceFile, Block[]>();

export function blocksOf(file: SourceFile): Block[] {
  if (!blocksOfFiles.has(file)) blocksOfFiles.set(file, read(file));
  return blocksOfFiles.get(file) as Block[];
}
