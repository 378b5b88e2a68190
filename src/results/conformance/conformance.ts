import { refuseUnknownOptions } from '../../audit/option-names.js';
import { OptionError } from '../../audit/selection.js';
import { untestedFor } from '../../audit/untested.js';
import { PageError } from '../../browser/page-error.js';
import { plainRequest } from '../../checker/check-target.js';
import { withChecker } from '../../checker/with-checker.js';
import { type CheckOptions, settingsOf } from '../../config/check-options.js';
import type { Target } from '../../config/target.js';
import { coded } from '../../messages/coded.js';
import { messageBehind } from '../../messages/fields.js';
import { msg } from '../../messages/message.js';
import { notesIn } from '../../messages/notes.js';
import { probeNeededBy } from '../../probes/catalogue.js';
import { expandTargets, isMarkup } from '../../targets/targets.js';
import { loadAnswers, noteQuestions, type OpenQuestion, openQuestionsOf, pageNameOf } from '../answers-file.js';
import type { ConformanceReport, CriterionReport } from './report.js';
import { type ScopeOptions, scopeOf } from './scope.js';
import { judgeCriterion, judgeLevel, judgeTechnique } from './verdicts.js';

export const pageOptions = [
  'probes',
  'states',
  'maxStates',
  'depth',
  'allowRequests',
  'providers',
  'answers',
  'updateAnswers',
  'offline',
  'viewport',
  'colorScheme',
  'timeout',
  'browserPath',
  'storageState',
  'headers',
  'basicAuth',
  'signIn',
  'setUp',
  'signal',
  'onMessage',
] as const;

export type ConformanceOptions = ScopeOptions & Pick<CheckOptions, (typeof pageOptions)[number]>;

export const NEEDS_LINKS = coded(
  'needs-linked-pages',
  'This takes reading the pages that this one links to, which the option probes: "all" does.',
);

export const fingerprintOf = (criterion: string): string => `criterion-${criterion}`;

function refuseUnknown(options: ConformanceOptions): void {
  if (typeof options !== 'object' || options === null)
    throw new OptionError('conformance() takes its options as an object, such as { level: "AA" }.');
  if (Object.keys(options).some((name) => /version/i.test(name)))
    throw new OptionError('conformance() takes the version of WCAG as "wcag".');
  refuseUnknownOptions('conformance', options, ['level', 'criterion', 'technique', 'wcag', ...pageOptions]);
}

async function targetOf(given: string | URL): Promise<Target> {
  if (typeof given !== 'string' && !(given instanceof URL))
    throw new OptionError('conformance() takes an HTML string, a file or a URL.');
  const text = String(given);
  if (isMarkup(text)) return { kind: 'input', url: 'html', markup: text };
  const targets = await expandTargets([text]);
  if (targets.length > 1) throw new OptionError(msg`Conformance is of one page, but ${text} holds ${targets.length}.`);
  return targets[0] as Target;
}

function openQuestionsIn(report: ConformanceReport): OpenQuestion[] {
  return report.criteria.flatMap(({ id, title, toCheck, findings, outcome }): OpenQuestion[] => {
    if (outcome === 'passed') return [];
    const ofRules = openQuestionsOf(report, findings);
    if (!toCheck) return ofRules;
    const question = `${id} ${title}: ${toCheck}`;
    return [
      ...ofRules,
      { question, page: pageNameOf(report), fingerprint: fingerprintOf(id), outcome: null, note: '' },
    ];
  });
}

/**
 * Answers for a level, a criterion or a technique of WCAG, on a page that is loaded and audited once. The promise is
 * rejected for a wrong call, and when the page can't be checked.
 */
export async function conformance(target: string | URL, options: ConformanceOptions = {}): Promise<ConformanceReport> {
  refuseUnknown(options);
  const { asked, criteria: ids, rules } = scopeOf(options);
  // Whoever asks about one page does not expect requests for others.
  const readsLinkedPages = options.probes === 'all';
  const withheld = rules
    .filter((rule) => probeNeededBy(rule)?.readsOtherPages && !readsLinkedPages)
    .map(({ id }) => id);
  const settings = settingsOf({ ...options, rules: rules.map(({ id }) => id), skipRules: withheld });
  const answers = await loadAnswers(settings.answers, settings.updateAnswers);
  const page = await targetOf(target);
  const { checked, credentials } = await withChecker({ ...settings, readsLinkedPages }, async (checker) => {
    const { credentials } = checker;
    if (page.kind === 'remote') credentials.learnTokensFrom(page.url);
    const request = { ...plainRequest(), examine: { describesContent: true } };
    const { trace, variants, ...checked } = await checker.check(page, request);
    return { checked, credentials };
  });
  const name = pageNameOf(checked);
  const { findings, untested, subjects, unexamined, error, errorData, ...about } = credentials.redact(
    answers.settle(checked, name),
  );
  if (error !== undefined || !subjects) {
    const cause = error === undefined ? notesIn(about).at(-1) : messageBehind(error, errorData);
    throw new PageError(msg`${about.file ?? about.url} was not checked: ${cause}`);
  }

  const audited = {
    findings,
    untested: untested.concat(withheld.map((rule) => untestedFor(rule, 'needs-operation', NEEDS_LINKS))),
    incomplete: about.incomplete,
    subjects,
    unexamined,
  };
  const criteria = ids.map((id) =>
    asked.technique
      ? judgeTechnique(asked.technique, id, audited, rules)
      : judgeCriterion(id, asked.wcag, audited, answers.to(fingerprintOf(id), name)),
  );
  const outcome = asked.level ? judgeLevel(criteria) : (criteria[0] as CriterionReport).outcome;
  const report: ConformanceReport = { formatVersion: 1, ...about, asked, outcome, criteria };
  await noteQuestions(settings, () => openQuestionsIn(report));
  return report;
}
