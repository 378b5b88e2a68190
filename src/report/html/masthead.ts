import { isPicture, type Markup, markup } from './markup.js';
import { nameOf } from './page-link.js';
import { pageCount } from './terms.js';
import type { Writing } from './writing.js';

/** The one page, or the one host, or else the number of pages. */
export function subjectOf({ t, report: { pages } }: Writing): string {
  if (pages[0] && pages.length === 1) return nameOf(pages[0]);
  const [host, other] = new Set(pages.map(({ url }) => (URL.canParse(url) ? new URL(url).host : '')));
  return host && other === undefined ? host : pageCount(t, pages.length);
}

export function mastheadOf(writing: Writing): Markup {
  const { t, report, causes } = writing;
  const screenshot = report.pages.map((page) => page.screenshot).find(isPicture);
  return markup`<header><div class="sheet"><div>
<h1><span>${t('Accessibility report')}</span> ${subjectOf(writing)}</h1>
<nav aria-label="${t('Sections')}"><a href="#summary">${t('Summary')}</a> ${causes.length > 0 && markup`<a href="#causes">${t('Causes')}</a>`}
<a href="#wcag">WCAG 2.2</a> <a href="#scope">${t('Scope')}</a></nav></div>
${screenshot && markup`<img src="${screenshot}" alt="${t('The top of the first page that was checked')}">`}</div></header>`;
}
