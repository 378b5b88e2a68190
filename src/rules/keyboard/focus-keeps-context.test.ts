import { testProbedRule } from '../../../test/harness/probed-table.js';
import { saying } from '../../../test/harness/rule-table.js';
import { focusKeepsContext } from './focus-keeps-context.js';

testProbedRule(focusKeepsContext, {
  passed: {
    'a widget that has Tab leave it from its last stop': `<div onkeydown="last.focus()"><a href="/oban">Oban</a> <p><button id="last" onfocus="note()">Remove</button></p></div><a href="/">Home</a><script>function note() {}</script>`,
    'a hint that shows on focus':
      '<input aria-label="Town" onfocus="hint.hidden = false"><p id="hint" hidden>Where you board</p>',
    'a field that selects its text': '<input aria-label="Town" value="Oban" onfocus="this.select()">',
    'a change of fragment': `<a href="#a" onfocus="history.replaceState(null, '', '#a')">Fares</a>`,
    'a wrapper that passes focus inside':
      '<div tabindex="0" onfocus="this.firstChild.focus()"><input aria-label="Town" tabindex="-1"></div><a href="/">Home</a>',
    'a report to a server': `<a href="/" onfocus="fetch('/log', { method: 'POST' }).catch(() => {})">Home</a>`,
  },
  failed: {
    'a navigation': saying(
      `<a href="/">Home</a><a href="/fares" onfocus="location = this.href">Fares</a>`,
      'loads another page',
    ),
    'a submission': saying(
      '<form method="post"><input aria-label="Town" onfocus="form.submit()"></form>',
      'submits the form',
    ),
    'an alert': saying(`<input aria-label="Town" onfocus="alert('Type a town')">`, 'opens an alert'),
    'a window after a delay': `<a href="/" onfocus="setTimeout(() => window.open('/ad'), 100)">Home</a><a href="/fares">Fares</a>`,
    'focus taken away': saying('<a href="/fares" onfocus="this.blur()">Fares</a><a href="/">Home</a>', 'takes it away'),
    'focus sent elsewhere': saying(
      '<p><a href="/fares" onfocus="end.focus()">Fares</a></p><p><a href="/">Home</a> <a id="end" href="/help">Help</a></p>',
      'sends it elsewhere',
    ),
  },
});
