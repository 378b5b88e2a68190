import type { Translator } from '../../messages/translator.js';
import type { ProductReport } from '../../results/conformance/product-report.js';
import { code, prose } from '../markdown-text.js';
import { Wording } from './wording.js';

/** `prose` cuts a long line short, and a person's note must stay whole. */
const PIECES = /\S.{0,299}(?=\s|$)|\S.{0,299}/gsu;

const whole = (text: string): string => (text.match(PIECES) ?? []).map(prose).join(' ');

/** A bar ends a cell even in code. Parsers differ over one that follows a backslash, unless those come in pairs. */
const cellOf = (markdown: string): string => markdown.replace(/(\\*)\|/g, '$1$1\\|');

function table(heads: string[], rows: string[][]): string {
  const lines = [heads, heads.map(() => '---'), ...rows];
  return lines.map((cells) => `| ${cells.map(cellOf).join(' | ')} |`).join('\n');
}

const DAY = /^\d{4}-\d\d-\d\d$/;

export function markdown(report: ProductReport, t: Translator): string {
  const wording = new Wording(report, t);
  const totals = wording.totals.map(({ label, count, meaning }) => [label, String(count), meaning]);
  const criteria = report.criteria.map((criterion) => [
    whole(wording.nameOf(criterion)),
    whole(criterion.level),
    wording.termOf(criterion.term),
    wording.judgesOf(criterion),
    wording.remarksOf(criterion).map(whole).join('<br>'),
  ]);
  const pages = report.pages.flatMap((page) => {
    const failed = page.failed.length > 0 ? ` ${t('It fails {0}.', page.failed.join(', '))}` : '';
    const states = wording.statesOf(page).map((state) => `  - ${whole(state)}`);
    return [`- ${code(page.name)}: ${whole(wording.extentOf(page) + failed)}`, ...states];
  });
  const notSeen = wording.notSeen.flatMap(({ summary, details }) => [
    `- ${whole(summary)}`,
    ...details.map((detail) => `  - ${whole(detail)}`),
  ]);
  const blocks = [
    `# ${whole(wording.title)}`,
    `**${wording.verdict.join(' ')}**`,
    wording.facts.map(([label, value]) => `- ${label}: ${DAY.test(value) ? value : whole(value)}`).join('\n'),
    `## ${t('Summary')}`,
    table([t('Conformance level'), t('Criteria'), t('What it means for a criterion')], totals),
    `## ${t('Evaluation methods')}`,
    [...wording.methods.map(whole), wording.judgesExplained].join(' '),
    `## ${t('Results by criterion')}`,
    table(
      [t('Criterion'), t('Level'), t('Conformance level'), t('Decided by'), t('Remarks and explanations')],
      criteria,
    ),
    `## ${t('What was not seen')}`,
    [...notSeen, ...wording.limits.map((limit) => `- ${limit}`)].join('\n'),
    `## ${t('Pages and states that were checked')}`,
    pages.join('\n'),
  ];
  return `${blocks.join('\n\n')}\n`;
}
