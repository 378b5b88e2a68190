import type { Untested } from '../../audit/finding.js';
import { figure } from '../../messages/counted.js';
import type { PageReport } from '../../results/report.js';
import { unopenedNoteOf } from '../state-wording.js';
import { remarksOf } from '../summary.js';
import { gapsOf, isBesideGaps, modelAnswersOf } from '../wording.js';
import { longList } from './long-list.js';
import { type Content, link, type Markup, markup } from './markup.js';
import { pageLink } from './page-link.js';
import { prose } from './prose.js';
import { findingCount, pageCount } from './terms.js';
import type { Writing } from './writing.js';

const row = (subject: Content, note: Content, count?: string): Markup =>
  markup`<span>${subject}</span> ${count && markup`<span class="count">${count}</span>`} <span class="note">${note}</span>`;

/** What the findings do not show: the pages, and all that was left out. */
export function scopeSection(writing: Writing): Markup {
  const { t, report } = writing;
  const { pages, baseline, skipped = [] } = report;
  const from = (url?: string): Content => url && markup`<br>${t('Linked from:')} ${link(url)}`;

  const part = (title: string, rows: readonly Markup[], total = rows.length): Content =>
    !!total &&
    markup`<details class="card"><summary><h3>${title}</h3><span class="extent"><b>${figure(total)}</b></span></summary>
<div class="body">${longList(writing, rows)}</div></details>`;

  const remarks = (remarksOn: (page: PageReport) => readonly (Untested | string)[]): Markup[] =>
    remarksOf(pages, remarksOn).map(({ reason, rules, pages }) => {
      const named = rules.length > 0 && markup`<code>${rules.join(', ')}</code><br>`;
      const note = [named, pages.length > 1 && `${t('First on:')} `, pageLink(pages[0] as PageReport)];
      return row(prose(t, reason), note, pageCount(t, pages.length));
    });

  const unchecked = pages.flatMap((page) =>
    page.error === undefined
      ? []
      : row(pageLink(page), [prose(t, page.error), from(page.linkedFrom)], page.isMissing && t('Broken link')),
  );
  const ignored = pages.flatMap((page) =>
    (page.ignored ?? []).map(({ rule, selector, reason }) =>
      row(prose(t, reason), markup`<code>${rule}</code> · <code>${selector}</code> · ${pageLink(page)}`),
    ),
  );
  const known = pages.flatMap((page) => (page.known ? row(pageLink(page), '', findingCount(t, page.known)) : []));
  const mended = (baseline?.mended ?? []).map(({ page, rule, html }) =>
    row(markup`<code>${html}</code>`, markup`<code>${rule}</code> · ${link(page)}`),
  );
  const passedOver = skipped.map((each) => row(pageLink(each), [prose(t, each.reason), from(each.linkedFrom)]));
  const untested = remarks((page) => page.untested);
  const notes = remarks((page) => (page.notes ?? []).filter((note) => isBesideGaps(page, note)));
  const states = pages.flatMap((page) =>
    (page.states ?? []).map((state) => {
      const count = page.findings.filter((finding) => finding.state?.name === state.name).length;
      return row(state.name, pageLink(page), findingCount(t, count));
    }),
  );
  const checked = pages
    .filter(({ error }) => error === undefined)
    .sort((one, other) => other.findings.length - one.findings.length)
    .map((page) => {
      const redirect = page.redirectedTo && markup`${t('Redirected to:')} ${link(page.redirectedTo)} `;
      const { answered: all = 0, answeredByModel = 0 } = page;
      const answered =
        all > answeredByModel && t('Questions that a person has answered: {0}', figure(all - answeredByModel));
      const byModel = answeredByModel > 0 && markup` ${modelAnswersOf(t, answeredByModel)}`;
      const unopened = !!page.unopened && markup` ${unopenedNoteOf(t, page.unopened)}`;
      return row(pageLink(page), [redirect, answered, byModel, unopened], findingCount(t, page.findings.length));
    });

  return markup`<section id="scope"><h2>${t('Scope')}</h2>
<p class="lead">${t('What was checked, and what the figures above leave out.')}</p>${[
    part(t('Pages checked'), checked),
    part(t('States checked'), states),
    part(t('Pages that could not be checked'), unchecked),
    part(t('Why pages are incomplete'), remarks(gapsOf)),
    part(t('Addresses that were skipped'), passedOver),
    part(t('Why some rules could not run'), untested),
    part(t('Findings that were ignored'), ignored),
    part(t('Findings known from the baseline'), known, baseline?.known),
    part(t('Findings mended since the baseline'), mended),
    part(t('What may have changed the findings'), notes),
  ]}</section>`;
}
