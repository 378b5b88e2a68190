import { testProbedRule } from '../../../test/harness/probed-table.js';
import { saying } from '../../../test/harness/rule-table.js';
import { characterShortcuts } from './character-shortcuts.js';

const ACT = "out.textContent += '!'";
const onKey = (condition) =>
  `<p id="out">Inbox</p><script>document.addEventListener('keydown', (event) => { if (${condition}) ${ACT} })</script>`;

testProbedRule(
  characterShortcuts,
  {
    passed: {
      'a key that works only in one control': `<ul role="listbox" tabindex="0" aria-label="Pier" onkeydown="if (event.key === 'n') ${ACT}"><li role="option">North</ul><p id="out"></p>`,
      Escape: onKey("event.key === 'Escape'"),
      'what any key sets off': onKey('true'),
      'a burst of the page’s own work that falls on one key': `<p id="out">Inbox</p><script>let count = 0;
        document.addEventListener('keydown', () => { if (++count >= 6 && count <= 7) setTimeout(() => { ${ACT} }) })</script>`,
    },
    failed: {
      'a letter': saying(onKey("event.key === 'j'"), 'The key "j"'),
      'a sign, by its key code': saying(onKey('event.keyCode === 191 && !event.shiftKey'), '"/"'),
    },
    cantTell: {
      'with a setting': `<label><input type="checkbox" checked> Keyboard shortcuts</label>${onKey("event.key === 'j'")}`,
    },
  },
  { probes: 'all' },
);
