import { saying, testRule } from '../../../test/harness/rule-table.js';
import { attributeKnown } from './attribute-known.js';

testRule(attributeKnown, {
  passed: {
    'aria-actions, from the draft': '<button aria-actions="">Fares</button>',
    'attributes of WAI-ARIA 1.3': '<button aria-description="Sends at once" aria-braillelabel="snd">Send</button>',
    'a data attribute': '<p data-aria-note="x">Note</p>',
  },
  failed: {
    'a British spelling that lost a letter': saying(
      '<nav aria-labeledby="t"></nav>',
      'Did you mean "aria-labelledby"?',
    ),
    'the role with a prefix': '<div aria-role="button">Go</div>',
    'an invented attribute': saying('<div aria-tooltiptext="Go">Go</div>', 'data-*'),
  },
});
