import type { Translator } from '../../messages/translator.js';
import type {
  CheckedPageEntry,
  ProductCriterion,
  ProductReport,
  Term,
} from '../../results/conformance/product-report.js';
import { sourceOf } from '../html/index.js';
import { type Content, Markup, markup } from '../html/markup.js';
import palette from '../html/styles/palette.css';
import documentStyles from './document.css';
import { Wording } from './wording.js';

const list = (items: readonly Content[]): Content =>
  items.length > 0 && markup`<ul>${items.map((item) => markup`<li>${item}</li>`)}</ul>`;

const badge = (term: Term, wording: Wording): Markup =>
  markup`<span class="term ${term}">${wording.termOf(term)}</span>`;

/** In a narrow window a table scrolls, and so has to take focus. */
const table = (name: string, heads: string[], rows: Markup[]): Markup =>
  markup`<div class="scroller" role="group" aria-labelledby="${name}" tabindex="0"><table class="${name}" aria-labelledby="${name}">
<thead><tr>${heads.map((head) => markup`<th scope="col">${head}</th>`)}</tr></thead>
<tbody>
${rows}</tbody></table></div>`;

function criterionRow(criterion: ProductCriterion, wording: Wording): Markup {
  const remarks = wording.remarksOf(criterion).map((remark) => markup`<p>${remark}</p> `);
  return markup`<tr><th scope="row">${wording.nameOf(criterion)} <span class="level">${wording.t('Level {0}', criterion.level)}</span></th>
<td>${badge(criterion.term, wording)}</td> <td>${wording.judgesOf(criterion)}</td> <td>${remarks}</td></tr>\n`;
}

const pageRow = (page: CheckedPageEntry, wording: Wording): Markup =>
  markup`<tr><th scope="row">${page.name}</th>
<td><p>${wording.extentOf(page)}</p>${list(wording.statesOf(page))}</td>
<td>${page.failed.join(', ') || wording.t('None found')}</td></tr>\n`;

function bodyOf(report: ProductReport, wording: Wording): Markup {
  const { t } = wording;
  const [verdict, ...cautions] = wording.verdict;
  const totals = wording.totals.map(
    ({ term, count, meaning }) =>
      markup`<tr><th scope="row">${badge(term, wording)}</th> <td>${count}</td> <td>${meaning}</td></tr>\n`,
  );
  const criteria = report.criteria.map((criterion) => criterionRow(criterion, wording));
  const pages = report.pages.map((page) => pageRow(page, wording));
  const notSeen = wording.notSeen.map(({ summary, details }) => markup`${summary}${list(details)}`);
  return markup`<main>
<h1>${wording.title}</h1>
<div class="verdict"><p><strong>${verdict}</strong> ${cautions.join(' ')}</p></div>
<dl>${wording.facts.map(([label, value]) => markup`<dt>${label}</dt><dd>${value}</dd>\n`)}</dl>
<h2 id="totals">${t('Summary')}</h2>
${table('totals', [t('Conformance level'), t('Criteria'), t('What it means for a criterion')], totals)}
<h2>${t('Evaluation methods')}</h2>
<p>${wording.methods.join(' ')}</p>
<p>${wording.judgesExplained}</p>
<h2 id="criteria">${t('Results by criterion')}</h2>
${table('criteria', [t('Criterion'), t('Conformance level'), t('Decided by'), t('Remarks and explanations')], criteria)}
<h2>${t('What was not seen')}</h2>
${list([...notSeen, ...wording.limits])}
<h2 id="pages">${t('Pages and states that were checked')}</h2>
${table('pages', [t('Page'), t('What was checked'), t('Failed criteria')], pages)}
</main>
<footer>${t('Made by Curbcut {0}.', report.curbcutVersion)}</footer>`;
}

/** A printed sheet may be passed on alone, so each says that it is of a draft. */
const printedMarkOf = (t: Translator): string => `@page { @bottom-left { content: ${JSON.stringify(t('Draft'))}; } }`;

/** One file with no script, which asks for nothing from the network. */
export function html(report: ProductReport, t: Translator): string {
  const wording = new Wording(report, t);
  const css = [palette, documentStyles, report.draft ? printedMarkOf(t) : ''].join('\n');
  const policy = `default-src 'none'; img-src data:; style-src ${sourceOf(css)}; base-uri 'none'; form-action 'none'`;
  return markup`<!doctype html>
<html lang="${t.locale}"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${new Markup(policy)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${wording.title}</title>
<style>${new Markup(css)}</style></head>
<body>${bodyOf(report, wording)}</body></html>\n`.text;
}
