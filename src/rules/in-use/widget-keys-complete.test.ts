import { testProbedRule } from '../../../test/harness/probed-table.js';
import { saying } from '../../../test/harness/rule-table.js';
import { tabsWith } from './examples.js';
import { widgetKeysComplete } from './widget-keys-complete.js';

testProbedRule(
  widgetKeysComplete,
  {
    passed: {
      'native radio buttons':
        '<div role="radiogroup" aria-label="Deck"><input type="radio" name="deck" aria-label="Upper"><input type="radio" name="deck" aria-label="Lower"></div>',
      'tabs that no key reaches, which is an error': tabsWith(''),
    },
    failed: {
      'an arrow that goes one way only': saying(
        tabsWith("if (event.key === 'ArrowRight') times.focus()"),
        'Left Arrow on the tab "Times" did nothing',
      ),
    },
  },
  { probes: 'all' },
);
