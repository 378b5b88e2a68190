import { expect } from 'vitest';
import type { Finding } from '../../src/audit/finding.js';
import { messageIn } from '../../src/messages/fields.js';
import { finishedTextTranslator } from '../../src/messages/finished-text.js';
import { japanese } from '../../src/messages/ja/index.js';
import { englishOf, type Message } from '../../src/messages/message.js';
import { Translation } from '../../src/messages/translation.js';

const missing: string[] = [];
const translation = new Translation('ja', japanese, (english) => missing.push(english));
const translateFinished = finishedTextTranslator('ja', japanese);

/** The English in a message that has no Japanese. */
export function untranslatedIn(message: Message): string[] {
  missing.length = 0;
  translation.of(message);
  return [...missing];
}

/** Fails when a rule says something, in a sentence or in a value, that the catalogue lacks. */
export function expectJapanese(findings: readonly Finding[]): void {
  expectTranslated(
    findings.flatMap((finding) => [
      messageIn(finding, 'message'),
      messageIn(finding.fix ?? {}, 'description'),
      messageIn(finding, 'noFix'),
    ]),
  );
}

export function expectTranslated(messages: readonly Message[]): void {
  const unknown = messages.filter((message) => translateFinished(englishOf(message)).unknown.length > 0);
  expect(unknown.flatMap(untranslatedIn), 'These need an entry in src/messages/ja').toEqual([]);
}
