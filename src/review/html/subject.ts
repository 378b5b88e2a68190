// What a question is about: its picture, its element and its pages.
import { groupBy } from '../../audit/grouping.js';
import { figure } from '../../messages/counted.js';
import { isPicture, type Markup, markup } from '../../report/html/markup.js';
import { prose } from '../../report/html/prose.js';
import { wayToFinding } from '../../report/state-wording.js';
import { nameOf } from '../../report/wording.js';
import { rewordedState, translatingWith } from '../../results/localise.js';
import type { PageReport } from '../../results/report.js';
import { words } from '../../standards/words.js';
import { type PageList, quotationsIn } from '../page-lists.js';
import type { CriterionPlace, ElementPlace, ElementQuestion, Place } from '../questions.js';
import { MOST_PAGES_NAMED } from '../reply.js';
import { pageLink, pageList } from './page-links.js';
import type { View } from './view.js';

const MOST_PAGE_PICTURES = 4;
/** With one of these gaps, the page did not look as its visitors see it. */
const SPOILS_PICTURES = words('style-sheet-missing script-missing request-failed request-blocked still-loading');

const pagesOf = (places: readonly Place[]): PageReport[] => [...new Set(places.map(({ page }) => page))];

function pagesView(view: View, pages: readonly PageReport[]): Markup {
  const { t } = view;
  const heading =
    pages.length === 1 ? t('The page to test') : t('One answer is for these {0} pages', figure(pages.length));
  return markup`<h2>${heading} <span class="note">${t('(links open a new tab)')}</span></h2>${pageList(view, pages)}`;
}

function listView(view: View, { columns }: PageList, places: readonly ElementPlace[]): Markup {
  const { t } = view;
  const rows = places.map(({ page, finding }) => {
    const values = quotationsIn(finding.messageData);
    return markup`<tr><th scope="row">${pageLink(view, page)}</th>${columns.map((_, index) => markup`<td>${values[index]}</td>`)}</tr>`;
  });
  const heads = [t('Page'), ...columns.map((column) => t.text(column))].map(
    (text) => markup`<th scope="col">${text}</th>`,
  );
  return markup`<table><thead><tr>${heads}</tr></thead><tbody>${rows}</tbody></table>`;
}

export function elementView(view: View, { places, picture, list }: ElementQuestion): Markup {
  if (list) return listView(view, list, places);
  const { t } = view;
  const { page, finding } = places[0] as ElementPlace;
  const state = finding.state && rewordedState(finding.state, translatingWith(t));
  const caution =
    isPicture(picture) &&
    page.incomplete?.some(({ code }) => SPOILS_PICTURES.has(code)) &&
    markup`<p class="caution">${t('Curbcut did not see all of this page, so the picture may lack something. Open the page to be sure.')}</p>`;
  const shown = isPicture(picture)
    ? markup`<img src="${picture}" alt="${t('The page, with the element marked')}">`
    : markup`<p class="note">${t('There is no picture of this element. Open the page to see it.')}</p>`;
  return markup`${shown}${caution}
${wayToFinding(t, { state, test: finding.test }).map((sentence) => markup`<p>${sentence}</p>`)}
${finding.seenIn && markup`<p>${t('Only in {0}', finding.seenIn.join(', '))}</p>`}
${pagesView(view, pagesOf(places))}
<details><summary>${t('The element’s code')}</summary>
<pre translate="no"><code>${finding.html}</code></pre><pre translate="no"><code>${finding.selector}</code></pre></details>`;
}

function gapsView(view: View, places: readonly CriterionPlace[]): Markup | false {
  const { t } = view;
  const all = places.flatMap(({ page, gaps }) => gaps.map((gap) => ({ page, text: t.text(gap.message) })));
  const items = groupBy(all, ({ text }) => text).map(
    (alike) =>
      markup`<li>${prose(t, alike[0]?.text ?? '')}${pageList(view, [...new Set(alike.map(({ page }) => page))])}</li>`,
  );
  return (
    items.length > 0 &&
    markup`<div class="caution"><p>${t('Curbcut did not see all of this, so your answer must cover what it missed too.')}</p>
<details><summary>${t('What it missed')}</summary><ul>${items}</ul></details></div>`
  );
}

export function criterionView(view: View, places: readonly CriterionPlace[]): Markup {
  const { t } = view;
  const pages = pagesOf(places);
  const pictures = pages
    .filter(({ screenshot }) => isPicture(screenshot))
    .slice(0, MOST_PAGE_PICTURES)
    .map((page) => markup`<img src="${page.screenshot}" alt="${t('The top of {0}', nameOf(page))}">`);
  const hidden =
    places.some(({ page }) => page.unexamined || page.isStored) &&
    markup`<p>${t('Open the menus, dialogs and tabs as you test, as Curbcut has not seen all that is closed or hidden.')}</p>`;
  const advice =
    pages.length > MOST_PAGES_NAMED &&
    markup`<p>${t('With so many pages, test a few of each kind. A yes then counts for the whole site.')}</p>`;
  return markup`${pictures.length > 0 && markup`<div class="screenshots">${pictures}</div>`}
${pagesView(view, pages)}${advice}${hidden}${gapsView(view, places)}`;
}
