import picocolors from 'picocolors';
import { english } from '../messages/translator.js';
import { Wording } from '../report/conformance/wording.js';
import type { PrettyOptions } from '../report/pretty.js';
import { printable } from '../report/printable.js';
import type { ProductReport, Term } from '../results/conformance/product-report.js';

/** Failures come first, as in the documents. Only `verbose` gives the remarks on the other criteria. */
export function prettyProduct(
  report: ProductReport,
  { t = english, colour = false, detail }: PrettyOptions = {},
): string {
  const { bold, dim, red, cyan, green, yellow } = picocolors.createColors(colour);
  const paints: Record<Term, (text: string) => string> = {
    'does-not-support': red,
    'partially-supports': yellow,
    'not-evaluated': cyan,
    supports: green,
    'not-applicable': dim,
  };
  const wording = new Wording(report, t);
  const isVerbose = detail === 'verbose';
  const indented = (text: string): string => `  ${printable(text)}`;
  const lines = [bold(printable(wording.title)), ...wording.facts.map((fact) => indented(fact.join(': '))), ''];

  for (const criterion of report.criteria) {
    const { term, decidedBy, pages } = criterion;
    const judges = decidedBy.length > 0 ? `  ${dim(wording.judgesOf(criterion))}` : '';
    lines.push(`${paints[term](bold(wording.termOf(term)))}  ${wording.nameOf(criterion)}${judges}`);
    if (isVerbose || pages.failed > 0) lines.push(...wording.remarksOf(criterion).map(indented), '');
  }

  lines.push('', bold(t('Pages and states that were checked')));
  for (const page of report.pages) {
    lines.push(indented(`${page.name}  ${wording.extentOf(page)}`));
    if (isVerbose) lines.push(...wording.statesOf(page).map((state) => `  ${indented(state)}`));
  }
  if (report.notSeen.length > 0) lines.push('', bold(t('What was not seen')));
  for (const { summary, details } of wording.notSeen)
    lines.push(indented(summary), ...details.map((text) => `  ${dim(indented(text))}`));

  lines.push('', ...wording.methods.map((method) => dim(printable(method))));
  if (!isVerbose) lines.push(dim(t('--verbose gives the remarks on every criterion.')));
  if (report.draft) lines.push(dim(t('"curbcut review" takes a person through what is open.')));
  lines.push(bold(wording.verdict.join(' ')));
  return `${lines.join('\n')}\n`;
}
