import { expect, test } from 'vitest';
import { checkedPages } from '../harness/checked.js';
import { pageOf } from '../harness/markup.js';
// Kinds of page that checkers get wrong. The verdicts are model-labelled.
import cases from '../pages/hard-cases.json';

const twins = cases.flatMap(({ slug, criterion, probes, mended }) =>
  mended ? { ...mended, slug: `${slug}-mended`, criterion, probes, expect: 'clean' } : [],
);
const pages = [...cases, ...twins];

const routesFor = (level) =>
  Object.fromEntries(
    pages.filter(({ probes = 'safe' }) => probes === level).map(({ slug, body, head }) => [slug, pageOf(body, head)]),
  );
const reports = {
  safe: checkedPages(() => routesFor('safe'), { probes: 'safe' }),
  all: checkedPages(() => routesFor('all'), { probes: 'all' }),
};

test.for(pages)('$slug', ({ slug, criterion, probes = 'safe', expect: verdict }) => {
  const { error, findings } = reports[probes][slug];
  const failures = findings.filter(({ outcome, criteria }) => outcome === 'failed' && criteria.includes(criterion));
  expect(error).toBeUndefined();
  expect(failures.length > 0 ? 'failed' : 'clean').toBe(verdict);
});
