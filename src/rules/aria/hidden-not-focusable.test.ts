import { shadow } from '../../../test/harness/markup.js';
import { testProbedRule } from '../../../test/harness/probed-table.js';
import { saying, testRule } from '../../../test/harness/rule-table.js';
import { hiddenNotFocusable } from './hidden-not-focusable.js';

testRule(hiddenNotFocusable, {
  passed: {
    'a link out of the tab order': '<a href="/" aria-hidden="true" tabindex="-1">Home</a>',
    'a disabled fieldset': '<fieldset aria-hidden="true" disabled><input></fieldset>',
    'content that is not shown': '<div aria-hidden="true" style="visibility: hidden"><button>Go</button></div>',
    'a radio button that Tab passes over':
      '<input type="radio" name="r" checked><input type="radio" name="r" aria-hidden="true">',
    'aria-hidden="false"': '<div aria-hidden="false"><button>Go</button></div>',
  },
  failed: {
    'the element itself': saying('<button aria-hidden="true">Go</button>', 'but it still takes focus'),
    'a descendant that claims not to be hidden':
      '<div aria-hidden="true"><p aria-hidden="false"><button>Go</button></p></div>',
    'a control in a shadow root': `<div aria-hidden="true">${shadow('<button>Go</button>')}</div>`,
    'a control that is only off screen':
      '<div aria-hidden="true" style="position: absolute; left: -999px"><input></div>',
  },
  cantTell: {
    'the page behind a sheet that holds focus':
      '<div aria-hidden="true"><a href="/">Home</a></div><div style="position: fixed; inset: 0"><p id="p" tabindex="-1">Details</p></div><script>p.focus()</script>',
    'the page behind a dialog':
      '<div aria-hidden="true"><a href="/">Home</a></div><div role="dialog" aria-modal="true">Sure?</div>',
  },
});

const listening = (style) =>
  `<input id="port"><a href="#" id="end" aria-hidden="true" style="${style}">End</a>
  <script>end.addEventListener('focus', () => port.focus())</script>`;

const withList = (onClose) =>
  `<input role="combobox" aria-expanded="true" aria-controls="ports" onblur="ports.hidden = true; this.ariaExpanded = false; ${onClose}">
  <div id="ports" role="listbox"><p role="option">Dover</p></div><div id="rest" aria-hidden="true"><button>Save</button></div>`;

testProbedRule(
  hiddenNotFocusable,
  {
    passed: { 'the page while a list is open': withList('rest.ariaHidden = null') },
    failed: { 'what stays hidden once the list has closed': withList('') },
    cantTell: { 'a link out of sight that listens for focus': listening('position: absolute; left: -999px') },
  },
  { title: 'aria-hidden-not-focusable, with listeners' },
);
