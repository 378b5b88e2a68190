import { saying, testRule } from '../../../test/harness/rule-table.js';
import { attributeNotProhibited } from './attribute-not-prohibited.js';

testRule(attributeNotProhibited, {
  passed: {
    'a landmark': '<nav aria-label="Site"></nav>',
    'a section that the label makes a region': '<section aria-label="News"></section>',
    'a label that becomes part of a button’s name': '<button><i aria-label="Close"></i></button>',
    'a description, which ARIA in HTML lets have a label': '<dl><dt>Beam<dd aria-label="3 metres">3 m</dl>',
    'a label that cancels a presentational role': '<nav role="none" aria-label="Site"></nav>',
    'an editor, whose label browsers pass on': '<div contenteditable aria-label="Note"></div>',
    'an empty label': '<div aria-label="">Total</div>',
    'an element with no corresponding role': '<canvas aria-label="Sales"></canvas>',
  },
  cantTell: {
    'a pop-up that its hidden button names':
      '<button id="b" aria-expanded="true" aria-hidden="true">Settings</button><div aria-labelledby="b"><p>Wi-Fi</p></div>',
    'a panel that points at its heading':
      '<h2 id="t">Fares</h2><div aria-labelledby="t"><p>Children go free.</p></div>',
  },
  failed: {
    'a paragraph': saying('<p aria-labelledby="t">3</p><b id="t">Total</b>', 'aria-labelledby is not allowed on <p>'),
    'a role description on a plain container': '<div aria-roledescription="slide">One</div>',
    'a span in a table cell': '<table><tr><td><span aria-label="Yes">✓</span></table>',
  },
});
