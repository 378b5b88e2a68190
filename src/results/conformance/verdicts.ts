import { type Answer, isByModel } from '../../audit/answers.js';
import type { AuditResult } from '../../audit/finding.js';
import { worded } from '../../messages/fields.js';
import { type Message, msg } from '../../messages/message.js';
import type { Rule } from '../../rules/rule.js';
import { type ManualCheck, manualChecks } from '../../standards/manual-checks.js';
import type { Subject } from '../../standards/subjects.js';
import { techniques } from '../../standards/techniques.js';
import type { Criterion } from '../../standards/wcag.js';
import { everyCriterion, PARSING, type Version } from '../../standards/wcag-versions.js';
import { words } from '../../standards/words.js';
import type { ConformanceFinding, CriterionReport, Outcome } from './report.js';
import { rulesFor, techniquesFor } from './scope.js';

export interface AuditedPage extends AuditResult {
  subjects: Subject[];
  /** Set if some content is closed or hidden, to the kinds of it. */
  unexamined?: Subject[];
}

const HIDDEN = 'The page has content that is closed or hidden, and that was not examined.';
const MISSED = 'A part of the page was not seen.';
const MEETS_TOO = 'Does that meet this criterion too?';
/** The criteria and techniques that no content bears on, as they are about the page as a whole or its source. */
export const ABOUT_PAGE = words('1.3.4 1.4.2 2.4.2 3.1.1 4.1.1 H25 H57 H74 H75 H76 H88 H93 H94');

type Gathered = Omit<CriterionReport, 'outcome'>;

const distinct = (ids: string[]): string[] =>
  [...new Set(ids)].sort((first, second) => first.localeCompare(second, 'en', { numeric: true }));

function gather(id: string, page: AuditedPage, rules: Rule[], techniquesOf: (rule: Rule) => string[]): Gathered {
  const byRule = new Map(rules.map((rule) => [rule.id, techniquesOf(rule)]));
  const findings = page.findings.flatMap((finding) => {
    const ofRule = byRule.get(finding.rule);
    return ofRule ? ({ ...finding, techniques: ofRule } as ConformanceFinding) : [];
  });
  const { title, level } = everyCriterion.get(id) as Criterion;
  return {
    id,
    title,
    level,
    techniques: distinct([...byRule.values()].flat()),
    failedTechniques: distinct(findings.flatMap((each) => (each.outcome === 'failed' ? each.techniques : []))),
    findings,
    untested: page.untested.filter(({ rule }) => byRule.has(rule) || rule === '*'),
  };
}

/** Rules that were cut short are listed as untested. Any other gap, such as a frame that was not checked, may hide anything. */
const missesPart = ({ untested, incomplete = [] }: AuditedPage): boolean =>
  untested.some(({ rule }) => rule === '*') || incomplete.some(({ code }) => code !== 'cut-short');

const lacks = (page: AuditedPage, subject: Subject): boolean =>
  !page.subjects.includes(subject) && !page.unexamined?.includes(subject) && !missesPart(page);

/** Why the rules' silence is no pass for a criterion or a technique, if it is not. */
function doubtAbout(id: string, page: AuditedPage, subject?: Subject): string | undefined {
  if (ABOUT_PAGE.has(id)) return undefined;
  if (missesPart(page)) return MISSED;
  const bears = subject ? page.unexamined?.includes(subject) : page.unexamined !== undefined;
  return bears ? HIDDEN : undefined;
}

/** Keeps the fields that matter most at the head of the JSON. */
function concluded({ id, title, level, ...rest }: Gathered, outcome: Outcome, more = {}): CriterionReport {
  return { id, title, level, outcome, ...rest, ...more };
}

export function judgeTechnique(
  technique: string,
  criterion: string,
  page: AuditedPage,
  rules: Rule[],
): CriterionReport {
  const gathered = gather(criterion, page, rules, () => [technique]);
  const subject = techniques.get(technique)?.subject;
  if (gathered.failedTechniques.length > 0) return concluded(gathered, 'failed');
  if (gathered.findings.length > 0) return concluded(gathered, 'cantTell');
  if (subject && lacks(page, subject)) return concluded(gathered, 'inapplicable');
  if (gathered.untested.length > 0) return concluded(gathered, 'untested');
  const note = doubtAbout(technique, page, subject);
  return note ? concluded(gathered, 'cantTell', { note }) : concluded(gathered, 'passed');
}

function noteOn(answer: Answer): Message {
  const { note } = answer;
  if (isByModel(answer)) return note ? msg`A model’s answer: ${note}` : 'A model’s answer.';
  return note ? msg`A person’s answer: ${note}` : 'A person’s answer.';
}

/** `answer` is the one to the criterion's own question. */
export function judgeCriterion(id: string, version: Version, page: AuditedPage, answer?: Answer): CriterionReport {
  if (id === PARSING && version !== '2.0') {
    const note = 'WCAG 2.1 has every HTML and XML page meet this criterion.';
    return concluded(
      gather(id, page, [], () => []),
      'passed',
      { untested: [], note },
    );
  }
  const rules = rulesFor(id);
  const gathered = gather(id, page, rules, (rule) => techniquesFor(rule, id));
  const { findings, untested } = gathered;
  const { question, subject, onlyWith } = manualChecks[id] as ManualCheck;
  // A technique that is not followed leaves other ways to meet a criterion, so advice fails none but Parsing.
  const breaks = findings.some((each) => each.outcome === 'failed' && (id === PARSING || each.criteria.includes(id)));
  if (breaks) return concluded(gathered, 'failed');
  if (answer?.outcome) {
    return concluded(gathered, answer.outcome, worded('note', noteOn(answer)));
  }
  if (findings.length === 0 && subject && lacks(page, subject)) return concluded(gathered, 'inapplicable');

  const leavesNothing = onlyWith === 'nothing' || (onlyWith !== undefined && lacks(page, onlyWith));
  if (leavesNothing && findings.length + untested.length === 0) {
    const doubt = doubtAbout(id, page);
    return doubt
      ? concluded(gathered, 'cantTell', { toCheck: `${doubt} ${MEETS_TOO}` })
      : concluded(gathered, 'passed');
  }
  const hasRun = rules.some((rule) => !untested.some((each) => each.rule === rule.id));
  const isUntested = findings.length === 0 && (!hasRun || leavesNothing);
  return concluded(gathered, isUntested ? 'untested' : 'cantTell', { toCheck: question });
}

/** Some criteria of each level always take a person, so no level is passed by machine alone. */
export function judgeLevel(criteria: readonly CriterionReport[]): Outcome {
  if (criteria.some(({ outcome }) => outcome === 'failed')) return 'failed';
  return criteria.some(({ toCheck }) => toCheck) ? 'cantTell' : 'passed';
}
