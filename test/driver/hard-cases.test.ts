import { expect, test } from 'vitest';
import { checkedPages } from '../harness/checked.js';
import { pageOf } from '../harness/markup.js';
// Kinds of page that checkers get wrong. The verdicts are model-labelled.
import cases from '../pages/hard-cases.json';

const twins = cases.flatMap(({ slug, criterion, mended }) =>
  mended ? { ...mended, slug: `${slug}-mended`, criterion, expect: 'clean' } : [],
);
const pages = [...cases, ...twins];

const reports = checkedPages(
  () => Object.fromEntries(pages.map(({ slug, body, head }) => [slug, pageOf(body, head)])),
  { probes: 'safe' },
);

test.for(pages)('$slug', ({ slug, criterion, expect: verdict }) => {
  const { error, findings } = reports[slug];
  const failures = findings.filter(({ outcome, criteria }) => outcome === 'failed' && criteria.includes(criterion));
  expect(error).toBeUndefined();
  expect(failures.length > 0 ? 'failed' : 'clean').toBe(verdict);
});
