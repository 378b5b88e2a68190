import { shadow } from '../../../test/harness/markup.js';
import { saying, testRule } from '../../../test/harness/rule-table.js';
import { requiredParent } from './required-parent.js';

testRule(requiredParent, {
  passed: {
    'a wrapper with no role': '<ul role="tablist"><li role="presentation"><a href="#a" role="tab">Map</a></li></ul>',
    'an owner elsewhere': '<div role="listbox" aria-owns="o"></div><div role="option" id="o">Tea</div>',
    'a parent in a shadow root': `<div>${shadow('<div role="list"><slot></slot></div>')}<div role="listitem">Tea</div></div>`,
    'a native parent': '<ul><div role="listitem">Tea</div></ul>',
    'a hidden orphan': '<div role="option" hidden>Tea</div>',
  },
  failed: {
    'a wrong parent': saying(
      '<div role="toolbar"><div role="menuitem">Cut</div></div>',
      '"menu", "menubar" or "group"',
    ),
    'another role in between': saying(
      '<div role="tablist"><nav><a href="#a" role="tab">Map</a></nav></div>',
      '<nav> stands between',
    ),
  },
});
