import type { SourceLocation } from '../audit/finding.js';
import { maskUrlSecrets } from '../audit/url-secrets.js';
import type { SourceFile } from './source-file.js';

const WIDTH = 100;
const LEAD = 30;
const LONGEST_TOKEN = 4000;

/** A place in a source, with the lines around it if those are known. */
export interface CodeLocation {
  source: SourceLocation;
  codeFrame?: string;
}

export const withoutPasswords = (line: string): string =>
  line.replace(/<input\b[^<>]*\btype\s*=\s*["']?password[^<>]*|<input\b[^<>]*(?=\btype\s*=\s*["']?password)/gi, (tag) =>
    tag.replace(/(\bvalue\s*=\s*)("[^"]*"|'[^']*'|[^\s>]+)/i, (_, name, value) => name + '*'.repeat(value.length)),
  );

/** The line, its neighbours and a mark. Of a long line it shows the part around the column. */
export function codeFrameOf(file: SourceFile, { line, column }: SourceLocation): string {
  const numbers = [line - 1, line, line + 1].filter((each) => each === line || file.textOfLine(each - 1).trim() !== '');
  const texts = numbers.map((each) => file.textOfLine(each - 1));
  const indent = Math.min(column - 1, ...texts.map((text) => Math.max(text.search(/\S/), 0)));
  const from = column - indent > WIDTH - LEAD ? column - 1 - LEAD : indent;
  const gutter = String(numbers.at(-1)).length;
  return numbers
    .flatMap((number, index) => {
      const text = texts[index] as string;
      const margin = Math.min(from, WIDTH * 3);
      // The masks are as long as what they hide, so that the mark stays under its column.
      const near = text.slice(Math.max(from - LONGEST_TOKEN, 0), from + WIDTH * 4);
      const masked = maskUrlSecrets(near, (value) => '*'.repeat(value.length));
      const part = withoutPasswords(masked.slice(Math.min(from, LONGEST_TOKEN) - margin))
        .slice(margin, margin + WIDTH)
        .replaceAll('\t', ' ');
      if (number !== line && part.trim() === '') return [];
      const lead = from > indent ? '…' : '';
      const shown = `${number === line ? '>' : ' '} ${String(number).padStart(gutter)} | ${lead}${part}${text.length > from + WIDTH ? '…' : ''}`;
      return number === line
        ? [shown, `  ${' '.repeat(gutter)} | ${' '.repeat(lead.length + column - 1 - from)}^`]
        : shown;
    })
    .join('\n');
}

export function codeLocationAt(file: SourceFile, offset: number): CodeLocation {
  const source = file.locationAt(offset);
  return { source, codeFrame: codeFrameOf(file, source) };
}
