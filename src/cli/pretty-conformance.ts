import picocolors from 'picocolors';
import { groupBy, untestedLines } from '../audit/grouping.js';
import { messageIn } from '../messages/fields.js';
import { english, type Translator } from '../messages/translator.js';
import type { PrettyOptions } from '../report/pretty.js';
import { printable } from '../report/printable.js';
import { wayTo } from '../report/state-wording.js';
import { countOf, gapsOf, modelAnswersOf, notesOn } from '../report/wording.js';
import type { ConformanceFinding, ConformanceReport, CriterionReport, Outcome } from '../results/conformance/report.js';
import { rewordedRemarks, rewordedState, translatingWith } from '../results/localise.js';
import { techniques } from '../standards/techniques.js';

const FINDINGS_SHOWN = 5;

const labelsOf = (t: Translator): Record<Outcome, string> => ({
  failed: t('failed'),
  cantTell: t('to check'),
  untested: t('untested'),
  passed: t('passed'),
  inapplicable: t('inapplicable'),
});

function verdictOf({ asked, outcome, criteria, file, url, answeredByModel }: ConformanceReport, t: Translator): string {
  const where = url === 'html' ? t('this HTML') : printable(file ?? url);
  if (!asked.level) {
    const what = asked.technique ? t('Technique {0}', asked.technique) : t('Criterion {0}', String(asked.criterion));
    return {
      failed: t('In {0}: {1} fails.', where, what),
      cantTell: t('In {0}: {1} has no failure that a machine can find, and takes a person’s check.', where, what),
      untested: t('In {0}: {1} was not tested, and takes a person’s check.', where, what),
      passed: t('In {0}: {1} passes.', where, what),
      inapplicable: t('In {0}: {1} applies to nothing.', where, what),
    }[outcome];
  }
  const level = t('WCAG {0} level {1}', String(asked.wcag), asked.level);
  const failed = criteria
    .filter((each) => each.outcome === 'failed')
    .map(({ id, failedTechniques }) => (failedTechniques.length > 0 ? `${id} (${failedTechniques.join(', ')})` : id));
  const open = countOf(t, criteria.filter(({ toCheck }) => toCheck).length, 'criterion');
  if (outcome === 'passed' && answeredByModel)
    return t('{0} is met by {1}, by the rules and by answers of which some are a model’s.', level, where);
  if (outcome === 'passed') return t('{0} is met by {1}, by the rules and a person’s answers.', level, where);
  return outcome === 'failed'
    ? t('{0} is denied to {1}. It fails {2}, and a person has {3} to check.', level, where, failed.join(', '), open)
    : t(
        'No criterion of {0} fails in {1}. The level is not granted until a person has checked {2}.',
        level,
        where,
        open,
      );
}

/** What is left to a person comes first, so that the failures and the verdict end up in sight. */
export function prettyConformance(
  report: ConformanceReport,
  { t = english, colour = false, detail }: PrettyOptions = {},
): string {
  const { bold, dim, red, cyan, green, yellow } = picocolors.createColors(colour);
  const paints = { failed: red, cantTell: cyan, untested: yellow, passed: green, inapplicable: dim };
  const labels = labelsOf(t);
  const labelOf = (outcome: Outcome): string => paints[outcome](bold(labels[outcome]));
  const { technique, level } = report.asked;
  const lines: string[] = [];
  let isAbridged = false;

  function writeFindings(findings: ConformanceFinding[]): void {
    const shown = detail === 'verbose' ? findings : findings.slice(0, FINDINGS_SHOWN);
    for (const alike of groupBy(shown, ({ message }) => message)) {
      const first = alike[0] as ConformanceFinding;
      const { rule, outcome, severity } = first;
      const kind = outcome === 'failed' && severity === 'warning' ? `, ${t('advice')}` : '';
      lines.push(`  ${printable(t.text(messageIn(first, 'message')))} ${dim(`(${rule}${kind})`)}`);
      for (const { path, html, state } of alike) {
        lines.push(`    ${cyan(printable(path))}  ${dim(printable(html))}`);
        const way = state ? wayTo(t, rewordedState(state, translatingWith(t))) : [];
        for (const sentence of way) lines.push(`      ${dim(printable(sentence))}`);
      }
    }
    if (shown.length === findings.length) return;
    isAbridged = true;
    lines.push(dim(`  ${t('… and {0}', countOf(t, findings.length - shown.length, 'morePlace'))}`));
  }

  function writeCriterion(criterion: CriterionReport): void {
    const { id, title, outcome, failedTechniques, findings, untested, toCheck } = criterion;
    const name = technique
      ? `${technique} ${t.text(techniques.get(technique)?.summary ?? '')}`
      : `${id} ${t.text(title)}`;
    const facts = technique
      ? t('for {0}', report.criteria.map((each) => each.id).join(', '))
      : [t('level {0}', criterion.level), failedTechniques.join(', ')].filter(Boolean).join('  ');
    lines.push(`${labelOf(outcome)}  ${bold(name)}  ${dim(facts)}`);
    for (const text of [toCheck, messageIn(criterion, 'note')]) if (text) lines.push(`  ${printable(t.text(text))}`);
    const failures = findings.filter((each) => each.outcome === 'failed');
    if (outcome === 'failed') writeFindings(detail === 'verbose' ? findings : failures);
    else if (outcome !== 'passed') writeFindings(findings);
    const reasons = untested.map((each) => ({ rule: each.rule, reason: t.text(messageIn(each, 'reason')) }));
    if (outcome === 'cantTell' || outcome === 'untested')
      for (const line of untestedLines(reasons)) lines.push(dim(`  ${t('Untested: {0}', printable(line))}`));
    lines.push('');
  }

  const criteria = technique ? report.criteria.slice(0, 1) : report.criteria;
  const withOutcome = (...some: Outcome[]): CriterionReport[] =>
    criteria.filter(({ outcome }) => some.includes(outcome));
  for (const outcome of ['passed', 'inapplicable'] as const) {
    const ids = withOutcome(outcome).map(({ id }) => id);
    if (!level) withOutcome(outcome).forEach(writeCriterion);
    else if (ids.length > 0) lines.push(`${labelOf(outcome)}  ${ids.join(', ')}`, '');
  }
  [...withOutcome('cantTell', 'untested'), ...withOutcome('failed')].forEach(writeCriterion);
  const remarks = rewordedRemarks(report, translatingWith(t));
  for (const note of notesOn(t, remarks)) lines.push(dim(printable(note)));
  for (const gap of gapsOf(remarks)) lines.push(`${yellow(bold(t('incomplete')))}  ${printable(gap)}`);
  if (report.answeredByModel) lines.push(dim(modelAnswersOf(t, report.answeredByModel)));
  if (isAbridged) lines.push(dim(t('--verbose lists every place.')));
  if (criteria.some(({ toCheck }) => toCheck))
    lines.push(dim(t('"--answers answers.json --update-answers" writes the questions down, for a person to answer.')));
  lines.push(bold(paints[report.outcome](verdictOf(report, t))));
  return `${lines.join('\n')}\n`;
}
