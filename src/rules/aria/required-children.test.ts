import { shadow } from '../../../test/harness/markup.js';
import { saying, testRule } from '../../../test/harness/rule-table.js';
import { requiredChildren } from './required-children.js';

testRule(requiredChildren, {
  passed: {
    'a button that aria-actions names':
      '<div role="tablist"><button role="tab" aria-actions="a">Fares</button><button id="a">Close</button></div>',
    'members in plain wrappers': '<div role="tablist"><div><button role="tab">Map</button></div></div>',
    'members in a group': '<div role="listbox"><div role="group"><div role="option">Tea</div></div></div>',
    'members that are owned': '<div role="list" aria-owns="i"></div><div role="listitem" id="i">Tea</div>',
    'slotted members': `<div>${shadow('<div role="menu"><slot></slot></div>')}<div role="menuitem">Cut</div></div>`,
    'a submenu beside its item':
      '<ul role="menubar"><li role="none"><a role="menuitem">File</a><ul role="menu"></ul></li></ul>',
    'a table that stays one, as its region has no name':
      '<table role="region"><tr><th>Pier</th></tr><tr><td>North</td></tr></table>',
    'an empty set': '<div role="listbox"></div>',
    'a set that is loading': '<div role="list" aria-busy="true"><p>Loading</p></div>',
    'a set whose owner is loading':
      '<div aria-busy="true" aria-owns="w"></div><div id="w"><div role="list"><p>Loading</p></div></div>',
    'a hidden stray': '<div role="tablist"><button role="tab">Map</button><button hidden>Add</button></div>',
  },
  failed: {
    'a link among tabs': saying(
      '<div role="tablist"><button role="tab">Map</button><a href="/">Add</a></div>',
      'holds <a>',
    ),
    'a stray in a group': '<div role="menu"><div role="group"><h3>Edit</h3></div></div>',
    'text alone': saying('<div role="listbox">Tea</div>', 'the text "Tea"'),
    'cells with no row': '<div role="grid"><div role="gridcell">1</div></div>',
  },
});
