import { msg, sentences } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { pageFact } from '../../page/facts.js';
import { referencesOf } from '../../page/references.js';
import { flatten } from '../../page/strings.js';
import { isAriaHidden } from '../../page/visibility.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { errorWords, hasErrorName, isMarkedInvalid, possibleMessagesOf, tiedTextsOf } from './error-messages.js';
import { allLabelsOf, fieldsOf } from './fields.js';
import { isSeen, seenTextOf, showsOwnText, surroundingsOf } from './surroundings.js';

const hasExposedMessage = pageFact((page) => possibleMessagesOf(page).some((message) => message.isExposed));
const hasSeenMessage = pageFact((page) => possibleMessagesOf(page).some(showsOwnText));

/** What looks and reads like an error message, but lies under `aria-hidden`. */
const silencedMessagesOf = pageFact(
  (page): Set<PageElement> =>
    new Set(
      page
        .withAttribute('aria-hidden')
        .filter(
          (element) =>
            element.isRendered &&
            (hasErrorName(element) || element.keyword('role') === 'alert') &&
            isAriaHidden(element) &&
            errorWords.findIn(element, seenTextOf(element)),
        ),
    ),
);

function silencedMessageOf(field: PageElement): PageElement | undefined {
  const tied = isMarkedInvalid(field) ? referencesOf(field, 'aria-errormessage') : [];
  const found = tied.find((message) => isAriaHidden(message) && seenTextOf(message));
  const silenced = silencedMessagesOf(field.page);
  if (found || silenced.size === 0) return found;
  const { wrapper, before, after } = surroundingsOf(field);
  return [...wrapper.descendants, ...after, ...before].find((node): node is PageElement =>
    silenced.has(node as PageElement),
  );
}

/** Whether any text stands with the field, other than its label and buttons. */
function hasTextBeside(field: PageElement): boolean {
  const { wrapper, after } = surroundingsOf(field);
  const labels = allLabelsOf(field);
  const isOther = (part: PageElement): boolean => !labels.includes(part) && part.role !== 'button';
  return (
    [wrapper, ...wrapper.descendants].some((part) => isOther(part) && !field.contains(part) && showsOwnText(part)) ||
    after.some((node) => !('page' in node) || (isOther(node) && seenTextOf(node) !== ''))
  );
}

const fieldsSayingErrors = pageFact((page) =>
  fieldsOf(page).some((field) => errorWords.findIn(field, `${field.name} ${field.description}`)),
);

function tiedBy(field: PageElement, message: PageElement): boolean {
  return referencesOf(field, 'aria-describedby').some((text) => text.contains(message) || message.contains(text));
}

/** A red "required" is rightly hidden where the field itself says so. */
function mayMarkAsRequired(message: PageElement, field: PageElement): boolean {
  const text = seenTextOf(message);
  const isRequired = field.has('required') || field.isAriaTrue('aria-required');
  return !isMarkedInvalid(field) && (text.includes('*') || (isRequired && text.length < 24));
}

export const errorMessagePerceivable = defineRule({
  id: 'error-message-perceivable',
  summary: 'Error messages can be both seen and heard',
  why: 'Someone who is not told what is wrong with a field can’t put it right, and so can’t send the form.',
  criteria: ['3.3.1'],
  techniques: ['G83', 'G85', 'ARIA21'],
  act: ['36b590'],
  needs: ['layout'],
  examples: {
    passed:
      '<label>Seats <input value="0" aria-invalid="true" aria-describedby="why"></label><p id="why" class="error">You must book at least one seat.</p>',
    failed:
      '<label>Seats <input value="0"></label><p class="error" aria-hidden="true">You must book at least one seat.</p>',
  },

  targets: (page) =>
    silencedMessagesOf(page).size > 0 ? fieldsOf(page) : page.withAttribute('aria-invalid').filter(isMarkedInvalid),
  check(field) {
    if (!field.isExposed || !errorWords.covers(field)) return;
    const { page } = field;
    const silenced = silencedMessageOf(field);
    if (silenced) {
      // A name or a description takes in hidden text, and another message may say the same.
      const isSpoken = fieldsSayingErrors(page) || tiedBy(field, silenced) || hasExposedMessage(page);
      if (isSpoken || mayMarkAsRequired(silenced, field)) return;
      return fail(
        sentences(
          msg`The error message ${quote(seenTextOf(silenced))} is hidden from screen readers.`,
          'Remove its aria-hidden, and point the field’s aria-describedby at it.',
        ),
        { pattern: String(silenced.id) },
      );
    }

    if (!isMarkedInvalid(field) || !isSeen(field)) return;
    const tied = tiedTextsOf(field);
    const unseen = tied.find((text) => errorWords.findIn(text, text.dom.textContent ?? ''));
    if (!unseen || tied.some((text) => seenTextOf(text))) return;
    // Scripts mark an empty required field as invalid before anyone has touched it.
    if (!(field.dom as HTMLInputElement).value || /^(checkbox|radio)$/.test(field.inputType)) return;
    if (hasTextBeside(field) || hasSeenMessage(page)) return;
    return fail(
      msg`This field is marked as invalid, but its message ${quote(flatten(unseen.dom.textContent ?? ''))} can’t be seen. Show it beside the field.`,
    );
  },
});
