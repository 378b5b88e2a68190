import { shadow } from '../../../test/harness/markup.js';
import { testProbedRule } from '../../../test/harness/probed-table.js';
import { saying, testRule } from '../../../test/harness/rule-table.js';
import { widgetReachable } from './widget-reachable.js';

const widget = (role, item, attributes = '', ofItems = 'tabindex="-1"') =>
  `<div role="${role}" id="w" ${attributes}>${`<div role="${item}" ${ofItems}>Oban</div>`.repeat(2)}</div>`;

testRule(widgetReachable, {
  passed: {
    'a stop on the widget itself': widget('listbox', 'option', 'tabindex="0"'),
    'the list of a field': `<input role="combobox" aria-controls="w">${widget('listbox', 'option')}`,
    'a menu that a button opens': `<button aria-controls="w">Ports</button>${widget('menu', 'menuitem')}`,
    'a menu that floats': widget('menu', 'menuitem', 'style="position: absolute"'),
    'a group inside a tool bar': `<div role="toolbar"><button>Cut</button>${widget('radiogroup', 'radio')}</div>`,
    'an item that is owned': `${widget('tablist', 'tab', 'aria-owns="t"')}<div id="t" role="tab" tabindex="0">Mull</div>`,
    'disabled items': widget('radiogroup', 'radio', '', 'tabindex="-1" aria-disabled="true"'),
    'a hidden widget': widget('tablist', 'tab', 'hidden'),
    'an inert widget': widget('tablist', 'tab', 'inert'),
    'a grid that is only read': '<table role="grid"><tr><td>Oban</td></tr></table>',
    'a focus group': widget('toolbar', 'button', 'focusgroup="toolbar"'),
  },
  failed: {
    'radio buttons with none checked': widget('radiogroup', 'radio'),
    'a tree': widget('tree', 'treeitem'),
    'a menu bar': widget('menubar', 'menuitem'),
    'a tool bar': widget('toolbar', 'button'),
    'a grid': '<table role="grid"><tr><td tabindex="-1">Oban</td></tr></table>',
    'a list with an active item': saying(
      widget('listbox', 'option', 'aria-activedescendant="a"', 'id="a"'),
      'Give it tabindex',
    ),
    'a stop on a tab that is disabled':
      '<div role="tablist"><button role="tab" disabled>Fares</button><button role="tab" tabindex="-1">Times</button></div>',
    'in the panel of a tab': `<button role="tab" aria-controls="p">Ports</button><div id="p" role="tabpanel" tabindex="0">${widget('tree', 'treeitem')}</div>`,
    'in a shadow root': `<div>${shadow(widget('tablist', 'tab'))}</div>`,
  },
  cantTell: {
    'the tool bar of an editor': `${widget('toolbar', 'button')}<textarea></textarea>`,
    'the dots of a carousel': `<div aria-roledescription="carousel">${widget('tablist', 'tab')}</div>`,
    'a tool bar that a button shows': `<button aria-controls="w">Tools</button>${widget('toolbar', 'button')}`,
    'a list beside a field': `<input>${widget('listbox', 'option')}`,
  },
});

testProbedRule(
  widgetReachable,
  {
    passed: { 'tabs that each have a finding of their own': widget('tablist', 'tab', '', 'onclick="pick(this)"') },
    failed: {
      'a widget that takes the clicks for its items': widget('tablist', 'tab', 'onclick="pick(event)"', ''),
      'options that take clicks': widget('listbox', 'option', '', 'onclick="pick(this)"'),
    },
  },
  { title: 'widget-reachable, with listeners' },
);
