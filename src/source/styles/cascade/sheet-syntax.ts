import postcss, { type Declaration, type Root } from 'postcss';
import type { Sheet } from './sheets.js';

const roots = new WeakMap<Sheet, Root | undefined>();

/** Nothing for a syntax error, which a browser reads past. */
export function parseCss(text: string): Root | undefined {
  try {
    return postcss.parse(text, { map: { prev: false } });
  } catch {
    return undefined;
  }
}

/** Its lines are those of the sheet's `lineStarts`. */
export function syntaxOf(sheet: Sheet): Root | undefined {
  if (!roots.has(sheet))
    roots.set(sheet, parseCss(sheet.kind === 'file' ? sheet.text : sheet.text.replace(/\r(?!\n)/g, '\n')));
  return roots.get(sheet);
}

const declarationsOfSheets = new WeakMap<Sheet, Map<number, Declaration>>();

/** The declaration that starts at an offset of the sheet's text. */
export function declarationAt(sheet: Sheet, offset: number): Declaration | undefined {
  if (!declarationsOfSheets.has(sheet)) {
    const declarations = new Map<number, Declaration>();
    syntaxOf(sheet)?.walkDecls((declaration) => {
      declarations.set(declaration.source?.start?.offset ?? -1, declaration);
    });
    declarationsOfSheets.set(sheet, declarations);
  }
  return declarationsOfSheets.get(sheet)?.get(offset);
}
