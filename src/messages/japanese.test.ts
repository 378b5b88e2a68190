import { expect, test } from 'vitest';
import { untranslatedIn } from '../../test/harness/japanese.js';
import { errorChecks } from '../css/errors.js';
import { warningChecks } from '../css/warnings.js';
import { clickHandlerInteractive } from '../react/click-handler-interactive.js';
import { builtInRules } from '../rules/index.js';
import { manualChecks } from '../standards/manual-checks.js';
import { techniques } from '../standards/techniques.js';
import { criteria } from '../standards/wcag.js';
import { countedOf } from './counted.js';
import { catalogues, japanese } from './ja/index.js';
import { msg } from './message.js';
import { withoutStop } from './sentences.js';
import { PLACEHOLDER } from './template.js';
import { Translation } from './translation.js';

test.each([
  ['rules', [...builtInRules, clickHandlerInteractive].flatMap(({ summary, why }) => [summary, why])],
  ['CSS checks', [...errorChecks, ...warningChecks].flatMap(({ message, why }) => [message, why])],
  ['criteria', [...criteria.values()].map(({ title }) => title)],
  ['techniques', [...techniques.values()].map(({ summary }) => summary)],
  ['manual checks', Object.values(manualChecks).map(({ question }) => question)],
])('all %s have Japanese', (_, texts) => {
  expect(texts.length).toBeGreaterThan(20);
  expect(texts.flatMap(untranslatedIn)).toEqual([]);
});

test('each translation has the values of its template, and no unknown mark', () => {
  const valuesOf = (text: string): string =>
    [...new Set([...text.matchAll(PLACEHOLDER)].map(([, index]) => index))].sort().join();
  expect(Object.entries(japanese).filter(([english, own]) => valuesOf(english) !== valuesOf(own))).toEqual([]);
});

test('no template is in two catalogues', () => {
  const templates = Object.values(catalogues).flatMap((catalogue) => [
    ...new Set(Object.keys(catalogue).map(withoutStop)),
  ]);
  expect(templates.filter((template, index) => templates.indexOf(template) < index)).toEqual([]);
});

test('each thing that a probe did not reach keeps its own count', () => {
  const parts = msg`${msg`${2} of ${9} ${'kinds of field'}`}, or ${countedOf(3, 'tabStop')}`;
  expect(new Translation('ja', japanese).of(msg`The ${'pixels'} probe did not reach ${parts}.`)).toBe(
    'pixels プローブは、入力欄の種類（9 個中 2 個）、タブストップ 3 個を検査できませんでした。',
  );
});
