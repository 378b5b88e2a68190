import type picocolors from 'picocolors';
import type { Finding, SourceLocation } from '../audit/finding.js';
import type { Kind } from '../audit/grouping.js';
import type { Translator } from '../messages/translator.js';
import type { PageReport } from '../results/report.js';
import { printable, printableLines } from './printable.js';
import { countOf, fixLabelOf, labelOf } from './wording.js';

export type Paint = ReturnType<typeof picocolors.createColors>;

const WIDTH = 120;
const LEAD = 40;
const MOST_LINES = 24;

/** Terminals and editors make a link of this form. */
export const linkTo = ({ file, line, column }: SourceLocation): string => printable(`${file}:${line}:${column}`);

/** As much of a finding's source as is sure: its line, or else its file. */
export const sourceTextOf = ({ source, sourceFile }: Pick<Finding, 'source' | 'sourceFile'>): string | undefined =>
  source ? linkTo(source) : sourceFile && printable(sourceFile);

export function paintedLabelOf(kind: Kind, { bold, red, yellow, cyan }: Paint, t: Translator): string {
  return { error: red, warning: yellow, question: cyan }[kind](bold(labelOf(t, kind)));
}

export function originOf({ madeBy }: Finding, t: Translator): string[] {
  if (!madeBy) return [];
  return [
    madeBy === 'script' ? t('A script made this element.') : t('The parser implied this element, which has no tag.'),
  ];
}

export function frameLines(frame: string, { dim, red }: Paint): string[] {
  return printableLines(frame)
    .split('\n')
    .map((line) =>
      line.startsWith('>') ? line : /^[ |]+\^$/.test(line) ? dim(line.slice(0, -1)) + red('^') : dim(line),
    );
}

/** A diff has the bytes of an unusual name in octal. */
const unquoted = (name: string): string =>
  name.includes('\\')
    ? Buffer.from(
        name.replace(/\\(\d{3})/g, (_, code) => String.fromCharCode(Number.parseInt(code, 8))),
        'latin1',
      ).toString()
    : name;

/** The changed lines alone. Of long ones it shows the part in which they start to differ. */
export function diffLines(diff: string, { dim, red, green }: Paint): string[] {
  const files = printableLines(diff)
    .split(/^--- (?:"?a\/.*|\/dev\/null)\n\+\+\+ "?b\/(.*?)"? ?\n/m)
    .slice(1);
  const lines = files.flatMap((part, index) => {
    if (index % 2 === 0) return dim(printable(unquoted(part)));
    return part.split(/^@@.*\n/m).flatMap((hunk) => {
      const changed = hunk.split('\n').filter((line) => /^[+-]./.test(line));
      const [before = '', after = ''] = ['-', '+'].map((sign) =>
        changed.find((line) => line.startsWith(sign))?.slice(1),
      );
      let same = 0;
      while (same < before.length && before[same] === after[same]) same++;
      const indent = Math.min(...changed.map((line) => Math.max(line.slice(1).search(/\S/), 0)));
      const from = same - indent > WIDTH - LEAD ? same - LEAD : indent;
      return changed.map((line) => {
        const text = `${line[0]} ${from > indent ? '…' : ''}${line.slice(1 + from, 1 + from + WIDTH)}${line.length > 1 + from + WIDTH ? '…' : ''}`;
        return line.startsWith('+') ? green(text) : red(text);
      });
    });
  });
  return lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES), dim('…')] : lines;
}

export function fixLines({ fix, noFix }: Finding, paint: Paint, t: Translator): string[] {
  if (!fix) return noFix ? [paint.dim(t('no fix: {0}', printable(noFix)))] : [];
  return [
    `${paint.bold(fixLabelOf(t, fix))} ${printable(fix.description)}`,
    ...diffLines(fix.diff, paint).map((line) => `  ${line}`),
  ];
}

export function adviceOnFixes(pages: readonly PageReport[], t: Translator): string | undefined {
  const fixes = pages.flatMap(({ findings }) => findings.flatMap(({ fix }) => fix ?? []));
  const safe = fixes.filter((fix) => fix.safe).length;
  const suggested = fixes.length - safe;
  if (fixes.length === 0) return undefined;
  if (safe === 0) return t('"curbcut fix --suggestions" can try a fix for {0}.', countOf(t, suggested, 'finding'));
  return suggested > 0
    ? t(
        '"curbcut fix" can try a safe fix for {0}, and with --suggestions one for {1} more.',
        countOf(t, safe, 'finding'),
        suggested,
      )
    : t('"curbcut fix" can try a safe fix for {0}.', countOf(t, safe, 'finding'));
}
