import { saying, testRule } from '../../../test/harness/rule-table.js';
import { targetSize } from './target-size.js';

const STYLE =
  '<style>a, button { display: inline-block; vertical-align: top; padding: 0; border: 0; width: 16px; height: 16px } .big { width: 40px; height: 40px }</style>';
const beside = (small) => `${STYLE}<div>${small}<a class="big" href="/big">B</a></div>`;

testRule(targetSize, {
  passed: {
    'a link beside an open list':
      '<a href="/help" style="position: absolute; top: 0; height: 16px">Help</a><div role="listbox" style="position: absolute; top: 16px"><div role="option" style="height: 30px">Oban</div></div>',
    'a small target with room': beside('<button style="margin-right: 4px">a</button>'),
    'a link in a sentence':
      '<p style="line-height: 1; width: 12em">See the <a href="/a">arrivals</a> board, or the <a href="/d">departures</a> board.</p>',
    'native checkboxes': '<input type="checkbox"><input type="checkbox">',
    'a large link to the same place': `${beside('<a href="/far">a</a>')}<p><a class="big" href="/far">F</a></p>`,
    'a disabled target': beside('<button disabled>a</button>'),
    'a target that a pseudo-element widens': `<style>button::after { content: ""; position: absolute; inset: -6px }</style>${beside('<button style="position: relative">a</button>')}`,
  },
  failed: {
    'a small target against a large one': saying(beside('<button>a</button>'), '16 by 16 pixels'),
    'a low target above a large one': saying(
      beside('<button style="display: block; width: 40px">a</button>'),
      '16 pixels high',
    ),
  },
  cantTell: {
    'the parts of a date field':
      '<div role="group"><span role="spinbutton">3</span><span role="spinbutton">4</span></div>',
    'a target for the pointer alone': beside('<button aria-hidden="true" tabindex="-1">a</button>'),
  },
});
