import { expect, test } from 'vitest';
import { ask, audit, defineRule, fail } from '../../src/index.js';
import { simulatedDoms } from '../harness/simulated.js';

const rule = defineRule({
  id: 'in-english',
  asks: ['language'],
  targets: (page) => page.withTag('p'),
  check(paragraph) {
    const answer = ask(paragraph, 'language', { text: paragraph.dom.textContent });
    if (answer && answer.language !== 'en') return fail(`This is ${answer.language}.`);
  },
});
const run = (providers) => audit(simulatedDoms.jsdom('<p>Hej</p><p>Hello</p><p>Hej</p>'), { rules: [rule], providers });

test('a provider is asked each question once, and its answers decide', async () => {
  const asked = [];
  const language = async ({ text }) => (asked.push(text) && text === 'Hej' ? { language: 'sv' } : null);
  expect(await run({ language })).toMatchObject({
    findings: [{ message: 'This is sv.' }, { message: 'This is sv.' }],
    untested: [],
  });
  expect(asked).toEqual(['Hej', 'Hello']);
});

test('without its provider, a rule is untested', async () => {
  expect(await run()).toEqual({
    findings: [],
    untested: [
      expect.objectContaining({
        rule: 'in-english',
        code: 'needs-provider',
        reason: expect.stringContaining('language detection'),
      }),
    ],
  });
});

test('a provider that fails leaves its rule untested, with what it did answer', async () => {
  const language = ({ text }) => (text === 'Hej' ? { language: 'sv' } : Promise.reject(new Error('out of credit')));
  const { findings, untested } = await run({ language });
  expect(findings).toHaveLength(2);
  expect(untested).toMatchObject([
    { rule: 'in-english', code: 'provider-failed', reason: 'The language provider failed: out of credit' },
  ]);
});

test('what is no provider is refused', async () => {
  await expect(run({ langauge() {} })).rejects.toThrow('Did you mean "language"?');
  await expect(run({ language: 'franc' })).rejects.toThrow('must be a function');
});
