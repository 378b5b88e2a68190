import { expect, test } from 'vitest';
import { sourceWording } from '../../test/harness/source-wording.js';
import { errorChecks } from '../css/errors.js';
import { warningChecks } from '../css/warnings.js';
import { clickHandlerInteractive } from '../react/click-handler-interactive.js';
import { builtInRules } from '../rules/index.js';
import { manualChecks } from '../standards/manual-checks.js';
import { techniques } from '../standards/techniques.js';
import { criteria } from '../standards/wcag.js';
import { finishedTextTranslator } from './finished-text.js';
import { catalogues, japanese } from './ja/index.js';
import { PLACEHOLDER, withoutStop } from './template.js';

const translate = finishedTextTranslator('ja', japanese);

test.each([
  ['rules', [...builtInRules, clickHandlerInteractive].flatMap(({ summary, why }) => [summary, why])],
  ['CSS checks', [...errorChecks, ...warningChecks].flatMap(({ message, why }) => [message, why])],
  ['criteria', [...criteria.values()].map(({ title }) => title)],
  ['techniques', [...techniques.values()].map(({ summary }) => summary)],
  ['manual checks', Object.values(manualChecks).map(({ question }) => question)],
])('all %s have Japanese', (_, texts) => {
  expect(texts.length).toBeGreaterThan(20);
  expect(texts.flatMap((text) => translate(text).unknown)).toEqual([]);
});

test('each translation has the values of its template, and no unknown mark', () => {
  const valuesOf = (text: string): string =>
    [...new Set([...text.matchAll(PLACEHOLDER)].map(([, index]) => index))].sort().join();
  expect(Object.entries(japanese).filter(([english, own]) => valuesOf(english) !== valuesOf(own))).toEqual([]);
});

test('each template is still in the source', () => {
  const isInSource = sourceWording();
  expect(isInSource('Remove it, and then plant a tree.')).toBe(false);
  // command-line.test.ts has commander say its own.
  const ours = Object.keys(japanese).filter((english) => !Object.hasOwn(catalogues.commander ?? {}, english));
  expect(ours.filter((english) => !english.split(/\{\d+\}/).every(isInSource))).toEqual([]);
});

test('no template is in two catalogues', () => {
  const templates = Object.values(catalogues).flatMap((catalogue) => [
    ...new Set(Object.keys(catalogue).map(withoutStop)),
  ]);
  expect(templates.filter((template, index) => templates.indexOf(template) < index)).toEqual([]);
});

test('each thing that a probe did not reach keeps its own count', () => {
  expect(translate('The pixels probe did not reach 2 of 9 kinds of field, or 3 tab stops.').text).toBe(
    'pixels プローブは、入力欄の種類（9 個中 2 個）、タブストップ 3 個を検査できませんでした。',
  );
});
