import { msg } from '../../messages/message.js';
import { isPicture } from '../../page/colour/background.js';
import { parseColour, type Rgba, toHex } from '../../page/colour/colour.js';
import { isRed } from '../../page/colour/red.js';
import { matches } from '../../page/dom.js';
import { isText, type PageElement } from '../../page/element.js';
import { pageFact } from '../../page/facts.js';
import { pseudoStyleOf } from '../../page/generated-content.js';
import { groupsByKey } from '../../page/groups.js';
import { pixels } from '../../page/layout/box.js';
import { isVisible } from '../../page/layout/clipping.js';
import { defineRule, fail } from '../rule.js';
import { errorWords, hasErrorName, isMarkedInvalid, possibleMessagesOf, tiedTextsOf } from './error-messages.js';
import { allLabelsOf, fieldsOf, formOf } from './fields.js';
import { partsOf, seenTextOf, showsOwnText, surroundingsOf } from './surroundings.js';

const isBox = ({ tag, role }: PageElement): boolean =>
  tag === 'select' || !role || /^(textbox|searchbox|combobox|spinbutton)$/.test(role);

const seemsInvalid = (field: PageElement): boolean =>
  isMarkedInvalid(field) ||
  hasErrorName(field) ||
  ((field.has('required') || field.has('value')) && matches(field.dom, ':invalid'));

function redOf(field: PageElement): Rgba | undefined {
  const { style, page } = field;
  const colours = [style.backgroundColor, style.color, ...allLabelsOf(field).map((label) => label.style.color)];
  if (pixels(style.borderBottomWidth) > 0) colours.unshift(style.borderBottomColor);
  return colours
    .flatMap((colour) => [parseColour(page, colour)])
    .find((colour): colour is Rgba => colour !== null && isRed(colour));
}

/** All of a field's look but its colours. The browser's own border is inset, and is drawn as a solid one. */
function shapeOf(field: PageElement): string {
  const { style } = field;
  const label = allLabelsOf(field)[0]?.style;
  return [
    style.borderWidth,
    style.borderStyle.replaceAll('inset', 'solid'),
    style.outlineStyle,
    style.boxShadow.replace(/\w+\(.*?\)/g, ''),
    style.backgroundImage,
    ...[style, label].map((each) => each && each.fontWeight + each.fontStyle + each.textDecorationLine),
  ].join();
}

const isPlain = ({ style }: PageElement): boolean =>
  style.borderWidth.split(' ').every((width) => pixels(width) <= 2) &&
  !/dashed|dotted|double/.test(style.borderStyle) &&
  style.backgroundImage === 'none';

const kindOf = (field: PageElement): string => `${formOf(field).id} ${field.tag}`;

const validFieldsOf = pageFact((page) =>
  groupsByKey(
    fieldsOf(page).filter((field) => isBox(field) && !seemsInvalid(field) && !field.isDisabled && isVisible(field)),
    kindOf,
  ),
);

const hasSeenMessage = pageFact(
  (page) => possibleMessagesOf(page).some(showsOwnText) || page.withAttribute('href').some(leadsToField),
);

/** As the links in a summary of errors do. */
function leadsToField(link: PageElement): boolean {
  const href = link.attribute('href') ?? '';
  return (
    href.startsWith('#') &&
    /^(input|select|textarea)$/.test(link.page.document.getElementById(href.slice(1))?.localName ?? '')
  );
}

/** Whether anything but the field's label, headings and buttons is drawn near it. It could be a sign of the error. */
function hasCompany(field: PageElement): boolean {
  const { wrapper, before, after } = surroundingsOf(field);
  const labels = allLabelsOf(field);
  const beside = [...before.slice(0, 2), ...after.slice(0, 2)];
  if (beside.some(isText)) return true;
  const parts = [wrapper, ...(beside as PageElement[]), ...labels, ...tiedTextsOf(field)].flatMap(partsOf);
  return parts.some((part) => {
    if (field.contains(part) || !part.isRendered) return false;
    if (pseudoStyleOf(part, '::before') ?? pseudoStyleOf(part, '::after')) return true;
    if (isPicture(part) || part.tag === 'svg:svg' || part.style.backgroundImage !== 'none') return isVisible(part);
    // A bar down the side of the wrapper is a shape.
    if (part.contains(field) && part.style.borderLeftWidth !== part.style.borderRightWidth) return true;
    return showsOwnText(part) && !/^(label|legend|button|h\d)$/.test(part.tag) && !labels.includes(part);
  });
}

export const invalidNotColourAlone = defineRule({
  id: 'invalid-not-colour-alone',
  summary: 'An invalid field is marked by more than a colour',
  why: 'To someone who is colour-blind a red border looks like any other, so the form fails for no reason that they can see.',
  criteria: ['1.4.1'],
  techniques: ['G14', 'F81'],
  needs: ['layout'],
  examples: {
    passed:
      '<label>Seats <input value="0" aria-invalid="true" style="border: 1px solid #d00"></label><p>Book at least one seat.</p>',
    failed: '<label>Seats <input value="0" aria-invalid="true" style="border: 1px solid #d00"></label>',
  },

  targets: (page) => fieldsOf(page).filter((field) => isBox(field) && seemsInvalid(field)),
  check(field) {
    const red = redOf(field);
    if (!red || field.isDisabled || !isVisible(field) || !errorWords.covers(field)) return;
    const valid = validFieldsOf(field.page).get(kindOf(field))?.[0];
    // With no valid field to compare it with, red may be the colour of all fields.
    if (valid ? redOf(valid) || shapeOf(valid) !== shapeOf(field) : !isMarkedInvalid(field) || !isPlain(field)) return;
    const written = `${allLabelsOf(field).map(seenTextOf).join(' ')} ${field.attribute('placeholder') ?? ''}`;
    if (/[!*\u2190-\u2bff\ud83c-\ud83e]/.test(written) || errorWords.findIn(field, written)) return;
    if (hasCompany(field) || hasSeenMessage(field.page)) return;
    return fail(
      msg`Only a colour (${toHex(red)}) shows that this field is invalid. Say what is wrong in text beside it.`,
    );
  },
});
