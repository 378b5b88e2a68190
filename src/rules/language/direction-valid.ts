import { msg } from '../../messages/message.js';
import { setAttribute, suggest } from '../fixes.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { correctionOf } from '../spelling.js';

export const directionValid = defineRule({
  id: 'direction-valid',
  summary: 'The dir attribute is ltr, rtl or auto',
  why: 'Browsers ignore any other value, so the text may run the wrong way.',
  recommended: true,
  examples: { passed: '<p dir="rtl" lang="he">ברוכים הבאים</p>', failed: '<p dir="right" lang="he">ברוכים הבאים</p>' },

  // A custom element may have a `dir` with a meaning of its own.
  targets: (page) => page.withAttribute('dir').filter(({ isHtml, tag }) => isHtml && !tag.includes('-')),
  check(element) {
    const value = element.attribute('dir') ?? '';
    // Templates write an empty value to mean "as around it", which is what it does.
    if (/^(ltr|rtl|auto|)$/i.test(value)) return;
    return fail(
      msg`Browsers ignore dir=${quote(value)}. Use "ltr" for text that runs left to right, "rtl" for right to left, or "auto".`,
      { pattern: value },
    );
  },
  fix(element) {
    const written = element.keyword('dir');
    const meant = correctionOf(written, ['ltr', 'rtl', 'auto'])?.word;
    if (!meant) return undefined;
    const setting = `dir="${meant}"`;
    return suggest(msg`Set ${setting}.`, setAttribute(element, 'dir', meant));
  },
});
