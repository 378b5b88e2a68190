import { msg, sentences } from '../../messages/message.js';
import { defineRule, fail, judging } from '../rule.js';
import { MOVE_FOCUS, tabsWith } from './examples.js';
import { EXPECTATIONS, keyName, mention } from './phrases.js';

const MOST_KEYS = 2;

export const widgetKeysComplete = defineRule({
  id: 'widget-keys-complete',
  summary: 'Widgets have the keys that people expect of their role',
  why: 'A screen reader tells people which keys a role has. When one does nothing, they must guess at another way.',
  recommended: true,
  needs: ['controls'],
  judges: ['missingKeys'],
  examples: { passed: tabsWith(MOVE_FOCUS), failed: tabsWith('', 0) },

  ...judging('missingKeys', (_, keys) => {
    const found = keys
      .slice(0, MOST_KEYS)
      .map(
        ({ key, on, expects }) =>
          msg`${keyName(key)} on ${mention(on)} did nothing, and should ${EXPECTATIONS[expects]}.`,
      );
    return fail(sentences(...found, 'The widget can be used in another way.'));
  }),
});
