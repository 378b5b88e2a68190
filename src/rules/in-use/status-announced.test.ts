import { testProbedRule } from '../../../test/harness/probed-table.js';
import { saying } from '../../../test/harness/rule-table.js';
import { statusAnnounced } from './status-announced.js';

const button = (script) =>
  `<button type="button" onclick="${script}">Save</button><p id="note" tabindex="-1"></p><p id="live" aria-live="polite"></p>`;
const SAVED = "note.textContent = 'Your seat was saved.'";

testProbedRule(
  statusAnnounced,
  {
    passed: {
      'a message that takes focus': button(`${SAVED}; note.focus()`),
      'one that a live region repeats': button(`${SAVED}; setTimeout(() => live.textContent = 'Saved', 100)`),
      'an alert that is put in': button("note.innerHTML = '<b role=alert>It could not be saved.</b>'"),
      'a button that says so itself': button("this.textContent = 'Saved'"),
      'content that is no status': button("note.textContent = 'Boats leave at noon.'"),
      'a line about a record': button("note.textContent = 'Created by Moira'"),
      'the panel of a disclosure': '<details><summary>History</summary>The pier was removed in 1910.</details>',
    },
    failed: {
      'a toast': saying(
        button("document.body.insertAdjacentHTML('beforeend', '<div class=toast style=position:fixed>All set</div>')"),
        '"All set"',
      ),
      'a count of results': `<input type="search" aria-label="Port" oninput="count.textContent = '3 results'"><p id="count">9 results</p>`,
    },
  },
  { probes: 'all' },
);
