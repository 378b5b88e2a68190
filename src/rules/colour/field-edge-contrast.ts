import { msg } from '../../messages/message.js';
import { nearestPassing, parseColour, toHex } from '../../page/colour/colour.js';
import { NON_TEXT_RATIO } from '../../page/colour/thresholds.js';
import { showsText } from '../../page/fields.js';
import { pixels } from '../../page/layout/box.js';
import { addRule, suggest } from '../fixes.js';
import { defineRule, fail, judging } from '../rule.js';
import { styleSelectorOf } from '../style-selector.js';
import { backdropColourOf, recolourings } from './contrast-fixes.js';
import { describeContrast } from './contrast-verdicts.js';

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
        msg`This field’s edge has a contrast of ${describeContrast(measured)} and needs 3:1. Give it a stronger border.`,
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
