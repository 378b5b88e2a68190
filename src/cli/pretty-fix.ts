import picocolors from 'picocolors';
import type { Finding } from '../audit/finding.js';
import { groupBy } from '../audit/grouping.js';
import { english, type Translator } from '../messages/translator.js';
import { incompleteCountOf } from '../report/incomplete-note.js';
import type { PrettyOptions } from '../report/pretty.js';
import { diffLines, type Paint, sourceTextOf } from '../report/pretty-source.js';
import { printable } from '../report/printable.js';
import { largestFirst, remarksOf } from '../report/summary.js';
import { type Tally, tallyOf } from '../report/tally.js';
import { countOf, countsOf, gapsOf, listOfPages, nameOf } from '../report/wording.js';
import type { FixReport } from '../results/report.js';

const SHOWN = 5;

type Options = PrettyOptions & { suggestions?: boolean };
type Context = Options & { t: Translator; pageNames: Map<Finding, string> };

/** By rule, and then by what there is to say of each finding. */
function sectionOf(
  title: string,
  findings: Finding[],
  textOf: (finding: Finding) => string,
  paint: Paint,
  { t, detail, pageNames }: Context,
): string[] {
  const lines = largestFirst(groupBy(findings, ({ rule }) => rule)).flatMap((ofRule) => {
    const groups = largestFirst(groupBy(ofRule, textOf));
    const shown = detail === 'verbose' ? groups : groups.slice(0, SHOWN);
    const entries = shown.flatMap((alike) => {
      const first = alike[0] as Finding;
      const place = sourceTextOf(first) ?? printable(`${pageNames.get(first)} ${first.selector}`);
      const where = alike.length > 1 ? t('{0} and {1} more', place, alike.length - 1) : place;
      const diffs =
        detail === 'verbose' ? [...new Set(alike.flatMap(({ fix }) => (fix?.verified ? fix.diff : [])))] : [];
      return [
        `    ${printable(textOf(first))}  ${paint.dim(where)}`,
        ...diffs.flatMap((diff) => diffLines(diff, paint).map((line) => `      ${line}`)),
      ];
    });
    const rest = groups.slice(shown.length).flat().length;
    return [
      `  ${paint.bold(printable(ofRule[0]?.rule ?? ''))}  ${paint.dim(countOf(t, ofRule.length, 'finding'))}`,
      ...entries,
      ...(rest ? [paint.dim(`    ${t('… and {0} more', rest)}`)] : []),
    ];
  });
  return lines.length > 0 ? [title, ...lines, ''] : [];
}

function summaryOf({ pages, remaining, files, patchFolder }: FixReport, t: Translator): string[] {
  const [before, after] = [pages, remaining].map((each) => tallyOf({ formatVersion: 1, pages: each })) as [
    Tally,
    Tally,
  ];
  const count = (status: string): number => files.filter((file) => file.status === status).length;
  const [inPatch, written, leftAlone] = [count('inPatch'), count('written'), count('leftAlone')];
  const goneOf = (kind: 'error' | 'warning'): string => countOf(t, Math.max(before[kind] - after[kind], 0), kind);
  const gone = t('{0} and {1}', goneOf('error'), goneOf('warning'));
  const sentences =
    inPatch > 0
      ? [
          t('The patch changes {0} and fixes {1}. No file was written.', countOf(t, inPatch, 'file'), gone),
          patchFolder !== '.' && t('Apply it in {0}.', printable(patchFolder)),
        ]
      : written > 0
        ? [t('Wrote {0}.', countOf(t, written, 'file')), leftAlone === 0 && t('Fixed {0}.', gone)]
        : [t('Nothing was changed.')];
  const done = sentences.filter(Boolean).join(' ');
  if (leftAlone === 1) return [done, t('1 file did not get its fixes. Run this again.')];
  if (leftAlone > 1) return [done, t('{0} did not get their fixes. Run this again.', countOf(t, leftAlone, 'file'))];
  if (after.checked === 0) return [done];
  const left = countsOf(t, after);
  return [done, inPatch > 0 ? t('With it, this is left: {0}.', left) : t('Left: {0}.', left)];
}

export function prettyFix(report: FixReport, options: Options = {}): string {
  const { t = english } = options;
  const paint = picocolors.createColors(options.colour ?? false);
  const { bold, dim, green, red, yellow } = paint;
  const fixed = report.pages.flatMap(({ findings }) => findings.filter(({ fix }) => fix?.verified));
  const left = report.remaining.flatMap(({ findings }) => findings.filter(({ outcome }) => outcome === 'failed'));
  const reasonOf = ({ fix, noFix }: Finding): string =>
    noFix ?? (fix ? t('Suggestion: {0}', fix.description) : t('This takes a person.'));
  const named = [...report.pages, ...report.remaining].flatMap((page) =>
    page.findings.map((finding) => [finding, nameOf(page)] as const),
  );
  const context = { ...options, t, pageNames: new Map(named) };
  const suggested = options.suggestions ? 0 : left.filter(({ fix }) => fix && !fix.safe).length;
  const lines = [
    ...(options.detail === 'quiet'
      ? []
      : sectionOf(green(bold(t('fixed'))), fixed, ({ fix }) => fix?.description ?? '', paint, context)),
    ...(options.detail === 'quiet' ? [] : sectionOf(yellow(bold(t('left'))), left, reasonOf, paint, context)),
    ...report.files.flatMap(({ file, reason }) =>
      reason ? [`${red(bold(t('left alone')))}  ${printable(file)}`, `  ${printable(reason)}`, ''] : [],
    ),
    ...report.pages.flatMap((page) =>
      page.error
        ? [`${red(bold(t('not checked')))}  ${printable(nameOf(page))}`, `  ${printable(page.error)}`, '']
        : [],
    ),
    ...remarksOf(report.pages, gapsOf)
      .slice(0, options.detail === 'verbose' ? undefined : SHOWN)
      .flatMap(({ reason, pages }) => [
        `${yellow(bold(t('incomplete')))}  ${listOfPages(t, pages, printable)}`,
        `  ${printable(reason)}`,
        '',
      ]),
    ...(suggested > 0
      ? [
          dim(
            t(
              '--suggestions tries a fix for {0}. Review those before you commit them.',
              countOf(t, suggested, 'moreFinding'),
            ),
          ),
        ]
      : []),
    ...[...summaryOf(report, t), ...incompleteCountOf(t, report)].map(bold),
  ];
  return `${lines.join('\n')}\n`;
}
