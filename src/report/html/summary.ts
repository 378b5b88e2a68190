import { kindOf } from '../../audit/grouping.js';
import { figure } from '../../messages/counted.js';
import type { CauseWithPlaces } from '../../results/causes.js';
import { impacts } from '../../results/report.js';
import { affectedGroups } from '../../standards/affected.js';
import { incompleteNoteOf } from '../incomplete-note.js';
import { type Tally, tallyOf } from '../tally.js';
import type { Indexed } from './cause-index.js';
import { bar, ring } from './charts.js';
import { anchorOf, badgesOf, partsOf, whereOf } from './entry.js';
import { type Markup, markup } from './markup.js';
import { prose } from './prose.js';
import { findingsIn } from './ranking.js';
import { findingCount, impactName, pageCount } from './terms.js';
import type { Writing } from './writing.js';

function headlineOf({ t, report }: Writing, tally: Tally, leaders: readonly CauseWithPlaces[]): string {
  const { error, checked, incomplete } = tally;
  if (checked === 0) return t('No page was checked');
  if (error === 0 && incomplete > 0) return t('No errors found in what could be checked');
  if (error === 0) return report.baseline?.known ? t('No new errors found') : t('No errors found');
  const removed = findingsIn(leaders);
  if (leaders.length === 1 && removed === error) return t('One change removes every error listed');
  if (leaders.length === 1) return t('One change removes {0} of {1} errors', figure(removed), figure(error));
  return removed === error
    ? t('{0} changes remove every error listed', leaders.length)
    : t('{0} changes remove {1} of {2} errors', leaders.length, figure(removed), figure(error));
}

/** What a reader must know before trusting the figures. */
function noticesOf({ t, report }: Writing, { unchecked }: Tally): Markup | false {
  const { pages, partial, shard, baseline } = report;
  const notices = [
    partial && t('This report is partial: the run was stopped, or a part of it is missing.'),
    shard && t('This is part {0} of {1} of the run. The other parts have the other pages.', shard.index, shard.count),
    unchecked > 0 && t('{0} could not be checked.', pageCount(t, unchecked)),
    ...incompleteNoteOf(t, report),
    pages.some(({ untested }) => untested.length > 0) && t('Some rules could not run.'),
    baseline &&
      t(
        'Only new findings are shown. Known from the baseline: {0}. Mended since: {1}.',
        figure(baseline.known),
        figure(baseline.mended.length),
      ),
  ].flatMap((text) => (text ? markup`<li>${text}</li>` : []));
  return (
    notices.length > 0 &&
    markup`<div class="notices"><ul>${notices}</ul><a href="#scope">${t('See what is left out')}</a></div>`
  );
}

function tilesOf({ t }: Writing, { error, warning, question, checked }: Tally): Markup {
  const tile = (tone: string, name: string, count: number, meaning: string): Markup =>
    markup`<div class="card ${count > 0 && tone}"><dt>${name}</dt><dd class="figure">${figure(count)}</dd><dd class="note">${meaning}</dd></div>`;
  return markup`<dl class="tiles">${[
    tile('error', t('Errors'), error, t('Barriers that must be removed')),
    tile('warning', t('Warnings'), warning, t('Worth mending as well')),
    tile('question', t('Questions'), question, t('For a person to decide')),
    tile('', t('Pages checked'), checked, t('By automatic rules alone')),
  ]}</dl>`;
}

/** A critical leader stands for the other causes of its rule too, and links to them. */
function othersLink({ t, causes }: Writing, { tagOf }: Indexed, leader: CauseWithPlaces): Markup | false {
  const ofRule = causes.filter((cause) => cause.rule === leader.rule && kindOf(cause) === kindOf(leader));
  const others = findingsIn(ofRule) - leader.count;
  const text = t('{0} more of this kind', figure(others));
  return (
    leader.impact === 'critical' &&
    others > 0 &&
    markup`<a class="note" href="#causes" data-tag="${tagOf('rule', leader.rule)}">${text}</a>`
  );
}

function leadersView(writing: Writing, indexed: Indexed, leaders: readonly CauseWithPlaces[]): Markup | false {
  const { t } = writing;
  const most = leaders[0]?.count;
  if (most === undefined) return false;
  const items = leaders.map(
    (cause) => markup`<li><div><a href="#${anchorOf(cause)}">${prose(t, partsOf(cause).title)}</a>
<span class="badges">${badgesOf(writing, cause)} <code>${whereOf(cause)}</code> ${othersLink(writing, indexed, cause)}</span></div>
<span class="extent"><b>${findingCount(t, cause.count)}</b> ${bar(cause.count, most)} <span>${pageCount(t, cause.pages.length)}</span></span></li>`,
  );
  return markup`<div class="card leaders"><h3>${t('Start with these changes')}</h3><ol>${items}</ol></div>`;
}

function impactView({ t }: Writing, failures: readonly CauseWithPlaces[]): Markup | false {
  if (failures.length === 0) return false;
  const slices = impacts.map((tone) => ({ tone, count: findingsIn(failures.filter(({ impact }) => impact === tone)) }));
  const legend = slices.map(
    ({ tone, count }) =>
      markup`<li><span class="dot ${tone}"></span><span>${impactName(t, tone)}</span> <b>${figure(count)}</b></li>`,
  );
  return markup`<div class="card"><h3>${t('Errors and warnings by impact')}</h3><div class="chart">
<div class="ring">${ring(slices)}<b aria-hidden="true">${figure(findingsIn(failures))}</b></div><ul class="legend">${legend}</ul></div></div>`;
}

function peopleView({ t }: Writing, failures: readonly CauseWithPlaces[]): Markup | false {
  const groups = affectedGroups
    .map(({ name, criteria }) => {
      const count = findingsIn(failures.filter((cause) => cause.criteria.some((id) => criteria.has(id))));
      return { name, count };
    })
    .filter(({ count }) => count > 0)
    .sort((one, other) => other.count - one.count);
  const most = groups[0]?.count;
  if (most === undefined) return false;
  const rows = groups.map(
    ({ name, count }) => markup`<li><span>${t.text(name)}</span> <b>${figure(count)}</b>${bar(count, most)}</li>`,
  );
  return markup`<div class="card"><h3>${t('Findings by who is affected')}</h3><ul class="legend">${rows}</ul></div>`;
}

export function summarySection(writing: Writing, indexed: Indexed, leaders: readonly CauseWithPlaces[]): Markup {
  const { t, report, causes } = writing;
  const tally = tallyOf(report);
  const failures = causes.filter((cause) => kindOf(cause) !== 'question');
  return markup`<section id="summary"><h2>${headlineOf(writing, tally, leaders)}</h2>
<p class="lead">${t('Automatic checks find only some barriers. People still need to test the rest.')}</p>
${noticesOf(writing, tally)}${tilesOf(writing, tally)}
<div class="overview">${leadersView(writing, indexed, leaders)}${impactView(writing, failures)}${peopleView(writing, failures)}</div></section>`;
}
