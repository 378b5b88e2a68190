import { figure } from '../../messages/counted.js';
import { type Markup, markup } from '../../report/html/markup.js';
import { prose } from '../../report/html/prose.js';
import { groupsAffectedBy } from '../../standards/affected.js';
import { everyCriterion } from '../../standards/wcag-versions.js';
import { guideFor } from '../guides/guide.js';
import type { CriterionPlace } from '../questions.js';
import { isToDo, type Standing } from '../standing.js';
import { answerForm } from './answer-form.js';
import { framed } from './frame.js';
import { criterionView, elementView } from './subject.js';
import { nextToDo, type View } from './view.js';
import { criterionName, wordsOf } from './wording.js';

function guideView({ t }: View, { question }: Standing): Markup {
  const { steps, background } = guideFor(question);
  const listOf = (texts: readonly string[]): Markup =>
    markup`<ol class="steps">${texts.map((text) => markup`<li>${t.text(text)}</li>`)}</ol>`;
  return markup`<h2>${t('How to test it')}</h2>${listOf(steps)}
${background && markup`<details><summary>${t('More on testing this')}</summary>${listOf(background)}</details>`}`;
}

function peopleView({ t }: View, criterion: string): Markup | false {
  const people = groupsAffectedBy([criterion]).map(
    ({ name, needs }) => markup`<li><b>${t.text(name)}</b> ${t.text(needs)}</li>`,
  );
  return people.length > 0 && markup`<details><summary>${t('Who is affected')}</summary><ul>${people}</ul></details>`;
}

/** The W3C names each page of Understanding WCAG after its criterion's title. */
function explanationLink({ t }: View, criterion: string): Markup {
  const words =
    everyCriterion
      .get(criterion)
      ?.title.toLowerCase()
      .match(/[a-z]+/g) ?? [];
  const address = `https://www.w3.org/WAI/WCAG22/Understanding/${words.join('-')}.html`;
  return markup`<p class="note explanation"><a href="${address}" hreflang="en" target="_blank" rel="noopener noreferrer">${t('What WCAG says of {0}', criterionName(t, criterion))}</a></p>`;
}

function stepper({ t, standings }: View, standing: Standing): Markup {
  const { number } = standing;
  const forward = isToDo(standing)
    ? markup`<a href="${nextToDo(standings, number)}">${t('Skip for now')}</a>`
    : markup`<a href="${number < standings.length ? number + 1 : 'end'}">${t('Next question')}</a>`;
  return markup`<nav class="stepper" aria-label="${t('Other questions')}">
${number > 1 && markup`<a href="${number - 1}">${t('Previous question')}</a>`}${forward}</nav>`;
}

function bodyOf(view: View, standing: Standing): Markup {
  const { question, status, places } = standing;
  if (status === 'needless')
    return markup`<p id="start" tabindex="-1">${view.t('This needs no answer, as earlier answers have found a barrier of this kind on each of its pages.')}</p>
${stepper(view, standing)}`;
  const subject =
    question.kind === 'element'
      ? elementView(view, question)
      : criterionView(
          view,
          places.map(({ place }) => place as CriterionPlace),
        );
  return markup`<div class="columns"><div class="subject">${subject}${peopleView(view, question.criterion)}${explanationLink(view, question.criterion)}</div>
<div class="card task">${guideView(view, standing)}${answerForm(view, standing)}${stepper(view, standing)}</div></div>`;
}

export function questionPage(view: View, number: number): string {
  const { t, standings } = view;
  const standing = standings[number - 1] as Standing;
  const { asked, more } = wordsOf(t, standing.question);
  const { kind, criterion } = standing.question;
  const followsElements =
    kind === 'criterion' &&
    standings.some(({ question }) => question.kind === 'element' && question.criterion === criterion);
  const aside = followsElements
    ? t('The questions before this were about the elements that Curbcut found. This one is about any others.')
    : more;
  const position = t('Question {0} of {1}', figure(number), figure(standings.length));
  const topic = criterionName(t, criterion);
  const content = markup`<div class="asked"><p class="note">${position} · ${topic}</p>
<h1>${prose(t, asked)}</h1>${aside && markup`<p>${prose(t, aside)}</p>`}</div>
${bodyOf(view, standing)}`;
  return framed(view, `${position}: ${topic}`, t('Skip to your answer'), content);
}
