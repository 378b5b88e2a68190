import { msg } from '../../messages/message.js';
import { quote } from '../phrases.js';
import { defineRule, fail, judging } from '../rule.js';

const example = (attribute: string): string =>
  `<button type="button" onclick="note.textContent = 'Your seat was saved.'">Save</button>\n<p id="note"${attribute}></p>`;

export const statusAnnounced = defineRule({
  id: 'status-announced',
  summary: 'Messages about how an action went are announced',
  why: 'A screen reader says nothing of text that appears away from focus, so its user never learns that something worked or failed.',
  criteria: ['4.1.3'],
  techniques: ['ARIA22', 'ARIA19', 'F103'],
  needs: ['controls'],
  judges: ['silentStatus'],
  examples: { passed: example(' role="status"'), failed: example('') },

  ...judging('silentStatus', (_, { text }) =>
    fail(
      msg`The message ${quote(text)} appears, and a screen reader is told nothing. Write it into an element with role="status" that is in the page already.`,
    ),
  ),
});
