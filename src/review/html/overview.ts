import { groupBy } from '../../audit/grouping.js';
import { figure } from '../../messages/counted.js';
import { messageIn } from '../../messages/fields.js';
import { type Markup, markup } from '../../report/html/markup.js';
import { prose } from '../../report/html/prose.js';
import { nameOf } from '../../report/wording.js';
import { isToDo, type Standing } from '../standing.js';
import { framed } from './frame.js';
import type { View } from './view.js';
import { criterionName, statusName, wordsOf } from './wording.js';

function rowOf({ t }: View, standing: Standing): Markup {
  const { number, question, answer } = standing;
  const look = isToDo(standing) ? 'to-do' : (answer?.outcome ?? 'needless');
  return markup`<li><a href="${number}">${number}. ${prose(t, wordsOf(t, question).asked)}</a>
<span class="status ${look}">${statusName(t, standing)}</span></li>`;
}

function listView(view: View): Markup | false {
  const { t, standings } = view;
  const groups = groupBy(standings, ({ question }) => question.criterion).map((group) => {
    const done = group.filter((standing) => !isToDo(standing)).length;
    const hasBarrier = group.some(({ answer }) => answer?.outcome === 'failed');
    return markup`<details><summary>${criterionName(t, (group[0] as Standing).question.criterion)}
<span class="status ${done < group.length ? 'to-do' : 'needless'}">${t('{0} of {1} done', figure(done), figure(group.length))}</span>
${hasBarrier && markup`<span class="status failed">${t('Barrier')}</span>`}</summary>
<ul>${group.map((standing) => rowOf(view, standing))}</ul></details>`;
  });
  return groups.length > 0 && markup`<h2>${t('All questions')}</h2><div class="card questions">${groups}</div>`;
}

function toDoView({ t, standings }: View, isEnd: boolean): Markup | false {
  const open = standings.filter(({ status }) => status === 'open');
  const byModel = standings.filter(({ status }) => status === 'byModel');
  const first = standings.find(isToDo);
  if (!first) return false;
  const resume = isEnd ? t('Go to the first that is left') : t('Continue the review');
  const isNew = !isEnd && standings.every(isToDo);
  return markup`<ul class="counts">${open.length > 0 && markup`<li>${t('Questions with no answer: {0}', figure(open.length))}</li>`}
${byModel.length > 0 && markup`<li>${t('Answers of a model that you can confirm or overrule: {0}', figure(byModel.length))}</li>`}</ul>
<p><a class="go" href="${first.number}">${isNew ? t('Start the review') : resume}</a></p>`;
}

function uncheckedView({ t, review }: View): Markup | false {
  const items = review.pages
    .filter(({ error }) => error !== undefined)
    .map((page) => markup`<li><b>${nameOf(page)}</b> ${prose(t, t.text(messageIn(page, 'error')))}</li>`);
  return (
    items.length > 0 &&
    markup`<div class="caution"><p>${t('These pages could not be checked, so no question is about them:')}</p><ul>${items}</ul></div>`
  );
}

function draftNote({ t, standings, review }: View): string {
  if (standings.some(({ status }) => status === 'open'))
    return t('You can make it at any time. It is marked as a draft while a criterion waits for an answer.');
  return review.isDraft()
    ? t(
        'It is still a draft, as a part of the site was not checked, and no answer makes up for that. The report says which part.',
      )
    : t('Nothing is left open, so it is no longer a draft.');
}

function headingOf({ t, standings }: View, isEnd: boolean): string {
  if (!standings.some(isToDo)) return t('No question is left');
  return isEnd ? t('You have reached the end, with some questions left') : t('Test what a machine can’t');
}

/** The first page and the last, which differ in what they say first. */
export function overviewPage(view: View, isEnd: boolean): string {
  const { t, review, standings, reportCommand } = view;
  const heading = headingOf(view, isEnd);
  const introduction =
    !isEnd &&
    standings.some(isToDo) &&
    markup`<p>${t('Curbcut has checked your pages, and these questions are left for a person. Each comes with steps to follow, and is about a possible barrier: something that keeps a disabled person from using a page. You need not mend anything now, and if you are not sure, skip the question.')}</p>
<p>${t('Each answer is saved at once to {0}. You can stop at any time, and run the same command later to go on.', review.file)}</p>`;
  const content = markup`<div class="overview"><h1 id="start" tabindex="-1">${heading}</h1>
${introduction}${toDoView(view, isEnd)}${uncheckedView(view)}
<h2>${t('Make the report')}</h2>
<p>${t('Run this in the folder where you started the review:')}</p>
<pre translate="no"><code>${reportCommand}</code></pre>
<p>${draftNote(view)}</p>
${listView(view)}</div>`;
  return framed(view, heading, t('Skip to the content'), content);
}
