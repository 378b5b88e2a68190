import { msg, sentences } from '../../messages/message.js';
import { ariaAttributes } from '../../standards/aria-attributes.js';
import { renameAttribute, safeIf } from '../fixes.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { correctionOf, suggestion } from '../spelling.js';

export const attributeKnown = defineRule({
  id: 'aria-attribute-known',
  summary: 'ARIA attributes exist',
  why: 'Browsers ignore a misspelt attribute, so the name or state that it should give is never announced.',
  criteria: ['4.1.2'],
  act: ['5f99a7'],
  examples: { passed: '<nav aria-label="Site"></nav>', failed: '<nav aria-lable="Site"></nav>' },

  targets: (page) => page.withAria,
  check: (element) =>
    element.attributeNames
      .filter((name) => name.startsWith('aria-') && !ariaAttributes.has(name))
      .map((name) =>
        fail(
          sentences(
            msg`There is no attribute ${quote(name)}.`,
            suggestion(name, [...ariaAttributes.keys(), 'role']) || 'Use a WAI-ARIA attribute, or data-* for your own.',
          ),
          {
            key: name,
          },
        ),
      ),
  fix(element, { key = '' }) {
    const meant = key === 'aria-role' ? { word: 'role', isSure: false } : correctionOf(key, ariaAttributes.keys());
    if (!meant || element.has(meant.word)) return;
    return safeIf(meant.isSure, msg`Rename ${key} to ${meant.word}.`, renameAttribute(element, key, meant.word));
  },
});
