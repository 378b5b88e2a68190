import { nearestPassing, parseColour, toHex } from '../../page/colour/colour.js';
import { NON_TEXT_RATIO } from '../../page/colour/thresholds.js';
import type { PageElement } from '../../page/element.js';
import { pixels } from '../../page/layout/box.js';
import { isInert } from '../../page/visibility.js';
import { words } from '../../standards/words.js';
import { addRule, suggest } from '../fixes.js';
import { defineRule, fail, judging } from '../rule.js';
import { styleSelectorOf } from '../style-selector.js';
import { backdropColourOf, recolourings } from './contrast-fixes.js';
import { describeContrast } from './contrast-verdicts.js';

const typedInputs = words('date datetime-local email month number password search tel text time url week');

export const takesTyping = ({ tag, inputType }: PageElement): boolean =>
  tag === 'textarea' || typedInputs.has(inputType);

/** Understanding 1.4.11: a control that its own text identifies needs no boundary. */
export const showsText = (field: PageElement): boolean =>
  takesTyping(field) && Boolean((field.dom as HTMLInputElement).value || field.keyword('placeholder'));

/** Whether its edge is what shows that a field is there, and the page and not the browser has drawn that. */
export function needsAnEdge(field: PageElement): boolean {
  const { style, inputType, dom } = field;
  if (field.isDisabled || field.has('readonly') || isInert(field)) return false;
  if (inputType === 'checkbox' || inputType === 'radio')
    return style.appearance === 'none' && !dom.matches(':checked, :indeterminate');
  // An arrow shows that a list is there.
  if (field.tag === 'select')
    return style.appearance === 'none' && style.backgroundImage === 'none' && pixels(style.borderTopWidth) > 0;
  const isBrowsers = style.appearance === 'auto' && /^rgb\((118, 118, 118|133, 133, 133)\)$/.test(style.borderColor);
  return takesTyping(field) && !isBrowsers;
}

export const fieldEdgeContrast = defineRule({
  id: 'field-edge-contrast',
  summary: 'The edges of form fields have a contrast of 3:1',
  why: 'With a faint border, someone with low vision sees a label and no place to type.',
  criteria: ['1.4.11'],
  techniques: ['G207'],
  needs: ['pixels'],
  examples: {
    passed: '<label>Town <input style="border: 1px solid #767676"></label>',
    failed: '<label>Town <input style="border: 1px solid #ddd"></label>',
  },

  ...judging('fieldEdge', (field, measured) => {
    if (measured.ratio >= NON_TEXT_RATIO) return;
    if (measured.ratio > 1.02) {
      return fail(
        `This field’s edge has a contrast of ${describeContrast(measured)} and needs 3:1. Give it a stronger border.`,
      );
    }
    return showsText(field)
      ? undefined
      : fail('Nothing shows where this field is. Give it a border with a contrast of 3:1.');
  }),
  cause: (element) => [{ element, property: 'border-color' }],
  fix(element) {
    const border = parseColour(element.page, element.style.borderBottomColor);
    const background = backdropColourOf(element);
    if (!border || !background) return undefined;
    const contrast = { foreground: border, background, needed: NON_TEXT_RATIO };
    if (pixels(element.style.borderBottomWidth) > 0 && border[3] > 0)
      return recolourings({ element }, 'border-color', contrast);
    const colour = nearestPassing(background, background, NON_TEXT_RATIO);
    return (
      colour &&
      suggest(
        'Give the field a border.',
        addRule({ element }, styleSelectorOf(element), { border: `1px solid ${toHex(colour)}` }),
      )
    );
  },
});
