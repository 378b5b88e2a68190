import { shadow } from '../../../test/harness/markup.js';
import { inBrowser, saying, testRule } from '../../../test/harness/rule-table.js';
import { buttonName } from './button-name.js';

testRule(buttonName, {
  passed: {
    'the default label of a submit button': '<input type="submit">',
    'an image’s alternative': '<button><img src="x.png" alt="Close"></button>',
    'a graphic’s title': '<button><svg><title>Close</title></svg></button>',
    'text for screen readers alone': '<button><span style="position: absolute; left: -999px">Close</span></button>',
    'text from a style sheet': inBrowser('<style>button::after { content: "Close" }</style><button></button>'),
    'slotted text': `<div>${shadow('<button><slot></slot></button>')}Close</div>`,
  },
  failed: {
    'a value, which does not name a button element': '<button value="Close"></button>',
    'an empty value': saying('<input type="submit" value="">', 'in its value'),
    'hidden text': '<div role="button"><span hidden>Close</span></div>',
    'an icon font': inBrowser(
      '<style>i::before { content: "\\f00d" }</style><button><i></i></button>',
      'icon-font character',
    ),
    'a presentational role that focus cancels': '<button role="none"></button>',
  },
  cantTell: {
    'a component that may hide its text':
      '<button><x-icon></x-icon></button><script>customElements.define("x-icon", class extends HTMLElement {})</script>',
  },
});
