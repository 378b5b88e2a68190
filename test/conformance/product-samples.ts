// Evidence and reports for the tests of the report on a product, made with no browser.
import { Answers } from '../../src/audit/answers.js';
import { productReportOf } from '../../src/results/conformance/product.js';
import { productScopeOf } from '../../src/results/conformance/standards.js';
import { builtInRules } from '../../src/rules/index.js';

export const EVERY_RULE = builtInRules.map(({ id }) => id);

/** A page of plain text on which every rule has run. */
export const pageNamed = (file, more = {}) => ({
  url: `file:///site/${file}`,
  file,
  findings: [],
  untested: [],
  rules: EVERY_RULE,
  subjects: [],
  ...more,
});

export const findingOf = (rule, more = {}) => ({
  rule,
  outcome: 'failed',
  severity: 'error',
  criteria: builtInRules.find(({ id }) => id === rule)?.criteria,
  message: `What ${rule} found.`,
  selector: 'p',
  html: '<p>',
  fingerprint: `${rule}-print`,
  ...more,
});

export const questionOf = (rule, more) => findingOf(rule, { outcome: 'cantTell', severity: 'warning', ...more });

export const answerTo = (criterion, more) => ({ fingerprint: `criterion-${criterion}`, outcome: 'passed', ...more });
export const everyAnswer = (more) => productScopeOf({}).criteria.map((id) => answerTo(id, more));

export function reportOn(pages, { answers = [], evidence, ...options } = {}) {
  const all = { pages, pluginRules: [], skipped: [], overLimit: 0, isPartial: false, ...evidence };
  return productReportOf(all, productScopeOf(options), new Answers({ formatVersion: 1, answers }), options);
}

export const rowOf = ({ criteria }, id) => criteria.find((each) => each.id === id);
export const remarksOf = (report, id) =>
  rowOf(report, id)
    .remarks.map(({ message }) => message)
    .join('\n');
