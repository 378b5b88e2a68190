import { kinds } from '../../audit/grouping.js';
import { figure } from '../../messages/counted.js';
import type { CauseWithPlaces } from '../../results/causes.js';
import { efforts, impacts } from '../../results/report.js';
import { affectedGroups } from '../../standards/affected.js';
import { criteriaIn } from '../../standards/wcag-versions.js';
import { tallyOf } from '../tally.js';
import { countsOf } from '../wording.js';
import type { Facet, Indexed } from './cause-index.js';
import { entryOf } from './entry.js';
import { type Content, type Markup, markup } from './markup.js';
import { nameOf } from './page-link.js';
import { langOf } from './prose.js';
import { criterionName, effortName, impactName, kindName } from './terms.js';
import type { Writing } from './writing.js';

/** Each choice holds its page's own counts, which are shown once it is chosen. */
function pageFilterOf({ t, report }: Writing): Markup | false {
  const choices = report.pages.flatMap((page, number) => {
    if (page.findings.length === 0) return [];
    const counts = t('{0} in {1}.', countsOf(t, tallyOf({ ...report, pages: [page] })), nameOf(page));
    return markup`<option value="${number}" data-counts="${counts}" translate="no">${nameOf(page)}</option>`;
  });
  return (
    report.pages.length > 1 &&
    markup`<div class="wide"><label for="page">${t('Page')}</label><select id="page" data-count="${t('{0} on this page')}"><option value="">${t('All')}</option>${choices}</select></div>`
  );
}

function filtersOf(writing: Writing, { tagOf }: Indexed): Markup {
  const { t, causes, helpOf } = writing;
  const options = <T extends string>(facet: Facet, values: readonly T[], labelOf: (value: T) => string): Content =>
    values.map((value) => {
      const tag = tagOf(facet, value);
      const name = labelOf(value);
      return tag !== undefined && markup`<option value="${tag}"${langOf(t, name)}>${name}</option>`;
    });
  const filter = (id: string, label: string, choices: Content): Markup =>
    markup`<div><label for="${id}">${label}</label><select id="${id}" name="tag"><option value="">${t('All')}</option>${choices}</select></div>`;
  const kindChoices = options('kind', kinds, (kind) => kindName(t, kind));
  const impactChoices = options('impact', impacts, (impact) => impactName(t, impact));
  const effortChoices = options('effort', efforts, (effort) => effortName(t, effort));
  const groupNames = new Map(affectedGroups.map(({ id, name }) => [id, t.text(name)]));
  const groupChoices = options('group', [...groupNames.keys()], (id) => groupNames.get(id) ?? id);
  const criteria = options('criterion', criteriaIn('2.2'), (id) => criterionName(t, id));
  const ruleIds = [...new Set(causes.map(({ rule }) => rule))].sort();
  const rules = options('rule', ruleIds, (id) => `${id}: ${helpOf(id).summary}`);
  return markup`<form id="filters" class="card" role="search" aria-label="${t('Causes')}" autocomplete="off" hidden>
<div class="wide"><label for="query">${t('Search by text, file or page')}</label><input id="query" type="search"></div>
${filter('topic', t('Rule or criterion'), markup`<optgroup label="WCAG 2.2">${criteria}</optgroup><optgroup label="${t('Rules')}">${rules}</optgroup>`)}
<div><label for="order">${t('Order')}</label><select id="order"><option value="rank">${t('Impact and effort')}</option>
<option value="count">${t('Most findings')}</option></select></div>
${pageFilterOf(writing)}${filter('group', t('Who is affected'), groupChoices)}${filter('kind', t('Kind'), kindChoices)}${filter('impact', t('Impact'), impactChoices)}${filter('effort', t('Effort'), effortChoices)}
<button type="reset">${t('Clear filters')}</button></form>`;
}

/** `written` are the causes that can be read without the script. */
export function causesSection(writing: Writing, indexed: Indexed, written: readonly CauseWithPlaces[]): Markup {
  const { t, causes } = writing;
  const status =
    written.length < causes.length &&
    t(
      'These are {0} of {1} causes. For the others, open this file in a browser that runs its script.',
      written.length,
      figure(causes.length),
    );
  return markup`<section id="causes"><h2>${t('Causes')}</h2>
<p class="lead">${t('Each cause is one thing to change, however many pages have it. The worst come first, and among those the easiest.')}</p>
${filtersOf(writing, indexed)}
<p id="status" class="note" role="status" tabindex="-1" data-some="${t('Causes {0}–{1} of {2}')}" data-none="${t('No cause matches these filters.')}">${status}</p>
<ul id="entries">${written.map((cause, rank) => entryOf(writing, cause, rank === 0))}</ul>
<div id="pager" hidden><button type="button" id="previous">${t('Previous causes')}</button>
<button type="button" id="next">${t('Next causes')}</button></div></section>`;
}
