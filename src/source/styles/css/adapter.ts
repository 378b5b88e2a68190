import type { NoFix } from '../../../audit/no-fix.js';
import { type CodeLocation, codeLocationAt } from '../../code-frame.js';
import type { TraceContext } from '../../context.js';
import type { TextEdit } from '../../source-file.js';
import type { SourceFiles } from '../../source-files.js';
import { originalOf } from '../../source-map.js';
import type { Declaration, Token } from '../cascade/styles.js';
import { isDevelopmentSheet } from '../compiled/origins.js';
import type { AuthoredStyle, DeclarationChange, Direction, Shade, StyleAdapter } from '../style-adapter.js';
import { changeInSheet } from './declaration-text.js';
import { shadesOf } from './shades.js';

/** Whether the mark in a code frame is at the start of this text. */
function marksText({ codeFrame = '', source }: CodeLocation, text: string): boolean {
  const [, line = '', mark = ''] = /^(>.*)\n(.*)\^$/m.exec(codeFrame) ?? [];
  return (
    !source.file.includes('node_modules') && !source.file.endsWith('.css.css') && line.startsWith(text, mark.length)
  );
}

/** A declaration in a file, a `<style>` or a style attribute. */
export class CssDeclaration implements AuthoredStyle {
  private readonly declaration: Declaration;

  constructor(declaration: Declaration) {
    this.declaration = declaration;
  }

  get obstacle(): NoFix | undefined {
    return this.declaration.sheet.obstacle;
  }

  /** Follows the sheet's source map, if it has one. */
  async locate(context: TraceContext): Promise<CodeLocation | undefined> {
    const { sheet, start } = this.declaration;
    const { file, offset, map, lineStarts } = sheet;
    const line = lineStarts.findLastIndex((lineStart) => lineStart <= start);
    const original = map && (await originalOf(context, map, line + 1, start - (lineStarts[line] as number)));
    if (!(await isDevelopmentSheet(context, sheet))) return original ?? (file && codeLocationAt(file, offset + start));
    // Such a map may lead only to the rule, or into a file that is itself compiled, and the sheet is nobody's source.
    return original && marksText(original, this.declaration.property) ? original : undefined;
  }

  keyOf(token: Token): string {
    return `${this.declaration.sheet.id} ${token.start}`;
  }

  shadesOf(token: Token, direction: Direction): Iterable<Shade> {
    return shadesOf(token, direction);
  }

  edit(change: DeclarationChange): TextEdit[] {
    const { file, offset, needsBuild } = this.declaration.sheet;
    if (!file) throw new Error('A sheet that is in no file has an obstacle, and is never edited.');
    const { start, end, text } = changeInSheet(this.declaration, change);
    return [{ file, start: offset + start, end: offset + end, text, needsBuild }];
  }
}

/** Vite sends a style sheet as a string in a script. */
async function editScript(code: string, files: SourceFiles): Promise<string> {
  const assignmentOf = (css: string): string => `__vite__css = ${JSON.stringify(css)}`;
  let edited = code;
  for (const { facts, text, original } of files.edited.values()) {
    if (!facts.id.endsWith('.css') || original.text === '') continue;
    edited = edited.replace(assignmentOf(original.text), () => assignmentOf(text));
  }
  return edited;
}

/** For CSS that reaches the browser as it is written. */
export const cssAdapter: StyleAdapter = {
  find: async ({ declaration }) => new CssDeclaration(declaration),
  editScript,
};
