import { expect } from 'vitest';
import type { Finding } from '../../src/audit/finding.js';
import { finishedTextTranslator } from '../../src/messages/finished-text.js';
import { japanese } from '../../src/messages/ja/index.js';

const translate = finishedTextTranslator('ja', japanese);

/** Fails when a rule's English has changed and its template has not. */
export function expectJapanese(findings: readonly Finding[]): void {
  expectTranslated(findings.flatMap(({ message, fix, noFix }) => [message, fix?.description ?? '', noFix ?? '']));
}

export function expectTranslated(texts: readonly string[]): void {
  expect(
    texts.flatMap((text) => translate(text).unknown),
    'These sentences need a template in src/messages/ja',
  ).toEqual([]);
}
