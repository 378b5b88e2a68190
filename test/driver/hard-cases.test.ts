import { expect, test } from 'vitest';
import { checkedPages } from '../harness/checked.js';
import { pageOf } from '../harness/markup.js';
// Kinds of page that checkers get wrong. The verdicts are model-labelled.
import cases from '../pages/hard-cases.json';

const reports = checkedPages(
  () => Object.fromEntries(cases.map(({ slug, body, head }) => [slug, pageOf(body, head)])),
  { probes: 'safe' },
);

test.for(cases)('$slug', ({ slug, criterion, expect: verdict }) => {
  const { error, findings } = reports[slug];
  const failures = findings.filter(({ outcome, criteria }) => outcome === 'failed' && criteria.includes(criterion));
  expect(error).toBeUndefined();
  expect(failures.length > 0 ? 'failed' : 'clean').toBe(verdict);
});
