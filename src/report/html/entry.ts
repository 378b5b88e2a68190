import type { Finding } from '../../audit/finding.js';
import { groupBy, kindOf } from '../../audit/grouping.js';
import type { CauseWithPlaces, Place } from '../../results/causes.js';
import type { Cause } from '../../results/report.js';
import { groupsAffectedBy } from '../../standards/affected.js';
import { linkTo, originOf, sourceTextOf } from '../pretty-source.js';
import { wayToFinding } from '../state-wording.js';
import { diffView, frameView } from './code.js';
import { longList } from './long-list.js';
import { isPicture, type Markup, markup } from './markup.js';
import { pageLink } from './page-link.js';
import { prose } from './prose.js';
import { criterionName, effortName, findingCount, impactName, kindName, pageCount } from './terms.js';
import type { Writing } from './writing.js';

export const anchorOf = ({ id }: Cause): string => `cause-${id}`;

/** A message says what is wrong in its first sentence, and what to do in the others. */
export function partsOf({ message }: Cause): { title: string; advice: string } {
  const end = /[.?](?=\s+[A-Z])|[。？]/.exec(message);
  const length = end ? end.index + 1 : message.length;
  return { title: message.slice(0, length), advice: message.slice(length).trim() };
}

export function badgesOf({ t }: Writing, cause: Cause): Markup {
  const kind = kindOf(cause);
  return markup`<span class="badge ${kind}">${kindName(t, kind)}</span>
<span class="badge"><span class="dot ${cause.impact}"></span>${impactName(t, cause.impact)}</span>
${kind !== 'question' && markup`<span class="badge ${cause.effort}">${effortName(t, cause.effort)}</span>`}`;
}

/** Tells apart the causes that have one message. */
export const whereOf = (cause: Cause): string =>
  sourceTextOf(cause)?.split(/[/\\]/).slice(-2).join('/') ?? cause.selector;

function whyView({ t, helpOf }: Writing, cause: Cause): Markup {
  const { summary, why } = helpOf(cause.rule);
  const people = groupsAffectedBy(cause.criteria).map(
    ({ name, needs }) => markup`<li><b>${t.text(name)}</b> <span>${t.text(needs)}</span></li>`,
  );
  const standard = cause.criteria.length
    ? `WCAG ${cause.criteria.map((id) => criterionName(t, id)).join(', ')}`
    : t('Good practice, which WCAG does not require');
  return markup`<div>${why !== '' && markup`<h4>${t('Why it matters')}</h4><p>${prose(t, why)}</p>`}
${people.length > 0 && markup`<h4>${t('Who is affected')}</h4><ul class="people">${people}</ul>`}
<h4>${t('What is expected')}</h4><p>${prose(t, summary)}</p><p class="note">${standard} · <code>${cause.rule}</code></p></div>`;
}

function pictureView({ t }: Writing, { places }: CauseWithPlaces): Markup | false {
  const place = places.find(({ finding }) => isPicture(finding.picture));
  if (!place) return false;
  return markup`<figure><img src="${place.finding.picture}" alt="${t('The page, with the element marked')}">
<figcaption>${pageLink(place.page)}</figcaption></figure>`;
}

function stateView({ t }: Writing, finding: Finding): Markup | false {
  const way = wayToFinding(t, finding);
  if (way.length === 0) return false;
  return markup`<h4>${t('When it shows')}</h4>${way.map((sentence) => markup`<p>${sentence}</p>`)}`;
}

function sourceView({ t }: Writing, finding: Finding): Markup {
  const { elementSource, codeFrame, html, selector } = finding;
  const where = sourceTextOf(finding);
  const [origin] = originOf(finding, t);
  return markup`<h4>${t('The element')}</h4>
<div class="code"><p><code>${selector}</code>${elementSource && markup` · <code>${linkTo(elementSource)}</code>`}</p>
<pre translate="no"><code class="line">${html}</code></pre></div>
${origin && markup`<p class="note">${origin}</p>`}
${where && markup`<h4>${t('The source')}</h4><div class="code"><p><code>${where}</code></p>${codeFrame && frameView(codeFrame)}</div>`}`;
}

function fixView({ t }: Writing, { fix, noFix }: Finding): Markup | false {
  if (!fix)
    return !!noFix && markup`<h4>${t('Why there is no automatic fix')}</h4><p class="note">${prose(t, noFix)}</p>`;
  const diff = diffView(fix.diff);
  const how = fix.safe
    ? t('“curbcut fix” can make this change.')
    : t('“curbcut fix --suggestions” can make this change, which a person should review.');
  return markup`<h4>${t('The change')}</h4><p>${prose(t, fix.description)}</p>${diff && markup`<div class="code">${diff}</div>`}
<p class="note">${how} ${fix.verified && t('It was tried on the page, and removed the finding.')}</p>`;
}

function pagesView(writing: Writing, { places }: CauseWithPlaces): Markup {
  const { t } = writing;
  const rows = groupBy(places, ({ page }) => page.url).map((onPage) => {
    const { page, finding } = onPage[0] as Place;
    const views = onPage.every((each) => each.finding.seenIn) && onPage.flatMap((each) => each.finding.seenIn ?? []);
    return markup`<span>${pageLink(page)}</span> <span class="count">${findingCount(t, onPage.length)}</span>
<span class="note"><code>${finding.selector}</code>${views && ` · ${t('Only in {0}', [...new Set(views)].join(', '))}`}${finding.state && markup`<br>${finding.state.name}`}</span>`;
  });
  return markup`<h4>${t('Where it occurs')}</h4>${longList(writing, rows)}`;
}

export function entryOf(writing: Writing, cause: CauseWithPlaces, isOpen = false): Markup {
  const { t } = writing;
  const { finding } = cause.places[0] as Place;
  const { title, advice } = partsOf(cause);
  return markup`<li id="${anchorOf(cause)}"><details class="card"${isOpen && markup` open`}><summary><h3>${prose(t, title)}</h3>
<span class="extent"><b>${findingCount(t, cause.count)}</b> <span>${pageCount(t, cause.pages.length)}</span></span>
<span class="badges">${badgesOf(writing, cause)} <code>${whereOf(cause)}</code></span></summary>
<div class="body">${advice && markup`<p class="advice">${prose(t, advice)}</p>`}
<div class="explained">${whyView(writing, cause)}${pictureView(writing, cause)}</div>
${stateView(writing, finding)}${sourceView(writing, finding)}${fixView(writing, finding)}${pagesView(writing, cause)}</div></details></li>`;
}
