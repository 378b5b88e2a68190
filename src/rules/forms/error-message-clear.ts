import { msg, sentences } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { pageFact } from '../../page/facts.js';
import { groupsByKey } from '../../page/groups.js';
import { eachOf, quote } from '../phrases.js';
import { cantTell, defineRule } from '../rule.js';
import { messageAround, possibleMessagesOf } from './error-messages.js';
import { fieldsOf, formOf } from './fields.js';
import { ownTextOf } from './surroundings.js';

const fieldsByForm = pageFact((page) =>
  groupsByKey(
    fieldsOf(page).filter((field) => field.isExposed && !field.isDisabled),
    formOf,
  ),
);

const messagesByForm = pageFact((page) => groupsByKey(possibleMessagesOf(page).filter(messageAround), formOf));

export const errorMessageClear = defineRule({
  id: 'error-message-clear',
  summary: 'Error messages name the field and say what is wrong',
  why: '"Something is not right" leaves people to search the form, which is slow with a screen reader or a magnifier.',
  criteria: ['3.3.1'],
  techniques: ['G83', 'G84', 'G85'],
  act: ['36b590'],
  isManual: true,
  examples: {
    passed: '<p>Seats are sold on board.</p>',
    cantTell: '<form><label>Seats <input value="0"></label><p class="error">That will not do.</p></form>',
  },

  // Most messages appear only once a form is sent, so each form is asked about, at its first field.
  targets: (page) => [...fieldsByForm(page).values()].map(([first]) => first as PageElement),
  check(first) {
    const form = formOf(first);
    const fields = fieldsByForm(first.page).get(form) ?? [];
    const messages = (messagesByForm(first.page).get(form) ?? []).map((message) => ownTextOf(message).trim());
    const shown = eachOf(messages.slice(0, 2).map(quote));
    const key = [...fields.map(({ name }) => name), ...messages].join(' ');
    return cantTell(
      sentences(
        msg`Make mistakes in the form that starts with ${first.hasName ? quote(first.name) : 'this field'}.`,
        shown
          ? msg`Does each error message (such as ${shown}) show which field it means, and say what is wrong in text that is both seen and read out?`
          : 'Does each error message show which field it means, and say what is wrong in text that is both seen and read out?',
        'If not, put such a text beside the field, and point aria-describedby at it.',
      ),
      { key, pattern: key },
    );
  },
});
