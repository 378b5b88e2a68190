import { figure } from '../../messages/counted.js';
import { manualChecks } from '../../standards/manual-checks.js';
import { criteria } from '../../standards/wcag.js';
import { levels } from '../../standards/wcag-levels.js';
import { tallyOf } from '../tally.js';
import type { Indexed } from './cause-index.js';
import { type CriterionResult, criterionResults } from './criterion-results.js';
import { type Markup, markup } from './markup.js';
import { criterionName, findingCount } from './terms.js';
import type { Writing } from './writing.js';

export function wcagSection(writing: Writing, { tagOf }: Indexed): Markup {
  const { t, report } = writing;
  const { checked } = tallyOf(report);
  const names: Record<CriterionResult['state'], string> = {
    failed: t('Failed'),
    question: t('Needs a person'),
    // The report does not say which criteria the baseline's findings fail.
    noFailure: report.baseline?.known ? t('No new failure found') : t('No failure found'),
    untested: t('Not tested'),
  };

  function rowOf({ id, state, failures, questions, ignored, pages }: CriterionResult): Markup {
    const tag = tagOf('criterion', id);
    const name = criterionName(t, id);
    const question = manualChecks[id]?.question;
    const notes = [
      failures > 0 && findingCount(t, failures),
      questions > 0 && t('Questions: {0}', figure(questions)),
      ignored > 0 && t('Ignored: {0}', figure(ignored)),
      pages > 0 && pages < checked && t('Tested on {0} of {1} pages', figure(pages), figure(checked)),
    ].map((note) => note && markup` <span class="note">${note}</span>`);
    return markup`<tr><th scope="row">${tag === undefined ? name : markup`<a href="#causes" data-tag="${tag}">${name}</a>`}
${question && markup`<span class="note">${t.text(question)}</span>`}</th>
<td><span class="badge ${state}">${names[state]}</span>${notes}</td></tr>`;
  }

  const states = Object.keys(names);
  const results = criterionResults(writing).sort(
    (one, other) => states.indexOf(one.state) - states.indexOf(other.state),
  );
  const tables = levels.map((level) => {
    const ofLevel = results.filter(({ id }) => criteria.get(id)?.level === level);
    const counts = Object.entries(names).map(([state, name]) => {
      const { length } = ofLevel.filter((result) => result.state === state);
      return length > 0 && markup`<span class="badge ${state}">${name} <b>${length}</b></span> `;
    });
    const hasFailure = ofLevel.some(({ state }) => state === 'failed');
    return markup`<details class="card"${hasFailure && markup` open`}><summary><h3 id="level-${level}">${t('Level {0}', level)}</h3><span class="badges">${counts}</span></summary>
<div class="body"><table aria-labelledby="level-${level}"><thead><tr><th scope="col">${t('Criterion, and what a person should check')}</th>
<th scope="col">${t('Result')}</th></tr></thead><tbody>${ofLevel.map(rowOf)}</tbody></table></div></details>`;
  });
  return markup`<section id="wcag"><h2>WCAG 2.2</h2>
<p class="lead">${t('A machine can show that a criterion is failed, but never that it is met. Where no failure was found, a person still has to check.')}</p>
${tables}</section>`;
}
