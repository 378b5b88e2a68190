import { groupsByKey } from '../../page/groups.js';
import { type Markup, markup } from '../../report/html/markup.js';
import { nameOf } from '../../report/wording.js';
import { pageNameOf } from '../../results/answers-file.js';
import { mayBeInapplicable, type Reply } from '../reply.js';
import { asksWhere, revisionOf, type Standing } from '../standing.js';
import { pageList } from './page-links.js';
import type { View } from './view.js';
import { nameIn, verdictName } from './wording.js';

const button = (choice: Reply['choice'], text: string): Markup =>
  markup`<button name="choice" value="${choice}" class="${choice}">${text}</button>`;

function givenView(view: View, standing: Standing): Markup | false {
  const { t } = view;
  const { status, answer, places } = standing;
  if (!answer) return false;
  const isByModel = status === 'byModel';
  const verdict = verdictName(t, answer);
  const name = nameIn(answer);
  const said = isByModel ? t('A model’s answer: {0}', verdict) : t('The saved answer: {0}', verdict);
  const failing = asksWhere(standing) ? places.filter((each) => each.answer?.outcome === 'failed') : [];
  return markup`<div class="given"><p><b>${said}</b> ${name && markup`<span class="note">${name}</span>`}</p>
${
  failing.length > 0 &&
  pageList(
    view,
    failing.map(({ place }) => place.page),
  )
}
${isByModel && answer.note && markup`<p>${answer.note}</p>`}
<p>${isByModel ? t('Test it yourself. Then confirm it, or give your own answer below.') : t('To change it, answer again.')}</p>
${isByModel ? button('confirmed', t('Confirm this answer')) : button('withdrawn', t('Take this answer back'))}</div>`;
}

/** Someone who resumes a review finds the name that was last used, and sees it before it is used again. */
function nameField({ t, review, standings }: View): Markup {
  const answers = standings.flatMap(({ status, answer }) => (status === 'answered' && answer ? answer : []));
  const latest = answers
    .sort((one, other) => `${one.answeredAt ?? ''}`.localeCompare(`${other.answeredAt ?? ''}`))
    .at(-1);
  return markup`<label for="by">${t('Your name')} <span class="note">${t('(it is saved with each answer)')}</span></label>
<input id="by" name="by" autocomplete="name" aria-required="true" value="${review.reviewer ?? (latest && nameIn(latest))}">`;
}

/** It is opened by the button for "no". */
function failingPagesView({ t }: View, { places }: Standing): Markup {
  // An answer names a page by its path, so those that differ only in their host share a box.
  const boxes = [...groupsByKey(places, ({ place }) => pageNameOf(place.page))].map(([name, alike]) => {
    const label = [...new Set(alike.map(({ place }) => nameOf(place.page)))].join(', ');
    const isFailed = alike.some(({ answer }) => answer?.outcome === 'failed');
    return markup`<label><input type="checkbox" name="page" value="${name}"${isFailed && markup` checked`}> ${label}</label>`;
  });
  return markup`<fieldset id="failing-pages" hidden><legend>${t('Which pages have the barrier?')}</legend>
<p class="note">${t('The pages that you leave unticked are saved as having none.')}</p>
<label class="all"><input type="checkbox" id="all-pages"> ${t('All of these pages')}</label>
<div class="boxes">${boxes}</div>${button('failed', t('Save the barrier'))}</fieldset>`;
}

/** A rule's question may be worded either way round, so its buttons do not say yes and no. */
function choicesView(view: View, standing: Standing): Markup {
  const { t } = view;
  const { question } = standing;
  if (question.kind === 'element' && !question.list)
    return markup`<div class="choices">${button('passed', t('It is fine'))}${button('failed', t('It is a barrier'))}</div>`;
  const no = asksWhere(standing)
    ? markup`<button type="button" id="ask-where" class="failed" aria-expanded="false" aria-controls="failing-pages">${t('No, there is a barrier')}</button>`
    : button('failed', t('No, there is a barrier'));
  return markup`<div class="choices">${button('passed', t('Yes, all is fine'))}${no}
${asksWhere(standing) && failingPagesView(view, standing)}
${mayBeInapplicable(question) && button('inapplicable', t('There is nothing of this kind'))}</div>`;
}

export function answerForm(view: View, standing: Standing): Markup {
  const { t, review } = view;
  const { question, number, status, answer } = standing;
  const hint =
    question.kind === 'element'
      ? t('(optional; the report may quote it)')
      : t('(needed for a barrier; the report quotes it)');
  const unreachable = t(
    'Your answer was not saved, as Curbcut does not respond. If it has stopped, copy your note and run “curbcut review” again. Your earlier answers are safe.',
  );
  const name = nameField(view);
  return markup`<form method="post" action="${number}" data-unreachable="${unreachable}">
<h2 id="start" tabindex="-1">${t('Your answer')}</h2>${givenView(view, standing)}
<input type="hidden" name="revision" value="${revisionOf(standing)}">
${review.reviewer === undefined && name}
<label for="note">${t('Note')} <span class="note">${hint}</span></label>
<textarea id="note" name="note" rows="2">${status === 'answered' && answer?.note}</textarea>
${choicesView(view, standing)}
<p id="problem" class="problem" role="alert"></p>
${review.reviewer !== undefined && markup`<details class="note"><summary>${t('Answering as {0}', review.reviewer)}</summary>${name}</details>`}</form>`;
}
