import { msg, sentences } from '../../messages/message.js';
import { isText, type PageElement } from '../../page/element.js';
import { closestFact, pageFact } from '../../page/facts.js';
import { hasLettersOrDigits } from '../../page/strings.js';
import { setAttribute, suggest } from '../fixes.js';
import { idFor } from '../new-ids.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { errorWords, tiedTextsOf } from './error-messages.js';
import { allLabelsOf, fieldsOf } from './fields.js';
import { partsOf, seenTextOf, surroundingsOf } from './surroundings.js';

const hintNames = /hint|help|error|invalid|feedback|form-text|description/i;

/** All that is read out with some field or group. */
const tiedPartsOf = pageFact((page): Set<PageElement> => {
  const holders = fieldsOf(page).concat(page.withAttribute('aria-describedby', 'aria-labelledby'));
  return new Set(
    [...new Set(holders.flatMap((each) => [...tiedTextsOf(each), ...allLabelsOf(each)]))].flatMap(partsOf),
  );
});

// A live region announces itself.
const spokenAround = closestFact(
  (element) =>
    /^(label|legend)$/.test(element.tag) ||
    /^(alert|status|button|link|heading)$/.test(element.role ?? '') ||
    /^(polite|assertive)$/.test(element.keyword('aria-live')),
);

function isLooseHint(part: PageElement, field: PageElement): boolean {
  if (part.contains(field) || field.contains(part) || part.end - part.order > 12) return false;
  if (!part.isExposed || spokenAround(part) || partsOf(part).some((each) => tiedPartsOf(part.page).has(each)))
    return false;
  const text = seenTextOf(part);
  if (!hasLettersOrDigits(text) || `${field.name} ${field.description}`.includes(text)) return false;
  if (part.descendants.some((each) => spokenAround(each) && seenTextOf(each) === text)) return false;
  const names = `${part.attribute('class')} ${part.attribute('id')}`;
  if (hintNames.test(names) || (part.tag === 'small' && !names.includes('badge'))) return true;
  return part.dom.previousElementSibling === field.node && errorWords.findIn(part, text) !== undefined;
}

export const hintTiedToField = defineRule({
  id: 'hint-tied-to-field',
  summary: 'Hints and error messages are tied to their fields',
  why: 'In a form a screen reader jumps from field to field, and passes over any text that is not tied to one.',
  techniques: ['ARIA1'],
  examples: {
    passed:
      '<label for="ref">Booking</label> <input id="ref" aria-describedby="how"> <small id="how">Six letters</small>',
    failed: '<label for="ref">Booking</label> <input id="ref"> <small>Six letters</small>',
  },

  targets: (page) => fieldsOf(page).filter((field) => field.isExposed),
  check(field) {
    const { wrapper, before, after } = surroundingsOf(field);
    const labels = allLabelsOf(field);
    // Outside a wrapper, a hint follows the field or stands between it and its label.
    const labelAt = before.findIndex((node) => labels.includes(node as PageElement));
    const isWrapped = labels.some((label) => label !== wrapper && wrapper.contains(label));
    const beside = isWrapped ? [] : [...before.slice(0, Math.max(labelAt, 0)), ...after.slice(0, 1)];
    const near = wrapper.descendants.filter(
      (part) => Math.abs(part.order - field.order) < 12 + field.end - field.order,
    );
    const hint = [...near, ...beside].find((node): node is PageElement => !isText(node) && isLooseHint(node, field));
    if (!hint) return;
    return fail(
      sentences(
        msg`${quote(seenTextOf(hint))} stands beside this field but is not read out with it.`,
        'Give it an id, and add that to the field’s aria-describedby.',
      ),
      { data: hint },
    );
  },
  fix(field, { data }) {
    const hint = data as PageElement;
    const target = hint.tree === field.tree && idFor(hint, field.name, 'hint');
    if (!target) return undefined;
    const ids = `${field.aria('aria-describedby')} ${target.id}`.trim();
    return suggest(
      msg`Tie ${quote(seenTextOf(hint))} to the field with aria-describedby.`,
      setAttribute(field, 'aria-describedby', ids),
      ...target.edits,
    );
  },
});
