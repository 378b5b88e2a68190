import { expect } from 'vitest';
import type { Finding } from '../../src/audit/finding.js';
import { messageIn } from '../../src/messages/fields.js';

import { japanese } from '../../src/messages/ja/index.js';
import type { Message } from '../../src/messages/message.js';
import { Translation } from '../../src/messages/translation.js';

const missing: string[] = [];
const translation = new Translation('ja', japanese, (english) => missing.push(english));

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
  expect(messages.flatMap(untranslatedIn), 'These need an entry in src/messages/ja').toEqual([]);
}
