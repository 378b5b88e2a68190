import { msg, sentences } from '../../messages/message.js';
import { type Box, boxOf, union } from '../../page/layout/box.js';
import { isVisible, visibleLinesOf } from '../../page/layout/clipping.js';
import { labelsOf } from '../../page/references.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { tiedTextsOf } from './error-messages.js';
import { fieldsOf } from './fields.js';
import { partsOf, seenTextOf } from './surroundings.js';

// What is in view when a screen of 1280 by 720 pixels is magnified four times.
const MOST_ACROSS = 320;
const MOST_DOWN = 180;

const gapAcross = (one: Box, other: Box): number => Math.max(one.left - other.right, other.left - one.right);
const gapDown = (one: Box, other: Box): number => Math.max(one.top - other.bottom, other.top - one.bottom);

export const labelNearField = defineRule({
  id: 'label-near-field',
  summary: 'Labels are near their fields',
  why: 'Someone who magnifies the screen sees the field or its label, but never both.',
  techniques: ['G162'],
  needs: ['layout'],
  examples: {
    passed: '<label for="pier">Pier</label> <input id="pier">',
    failed: '<label for="pier">Pier</label> <input id="pier" style="margin-left: 400px">',
  },

  targets: (page) => fieldsOf(page).filter((field) => labelsOf(field).length > 0 && isVisible(field)),
  check(field) {
    const labels = labelsOf(field).filter(seenTextOf);
    if (!labels[0]) return;
    // A hint between the two leads the eye from one to the other.
    const box = tiedTextsOf(field).filter(isVisible).map(boxOf).reduce(union, boxOf(field));
    const lines = labels.flatMap(partsOf).flatMap((part) => (field.contains(part) ? [] : visibleLinesOf(part)));
    if (lines.length === 0) return;
    const text = lines.reduce(union);
    const [across, down] = [gapAcross(text, box), gapDown(text, box)];
    if (across < MOST_ACROSS && down < MOST_DOWN) return;
    return fail(
      sentences(
        msg`The label ${quote(seenTextOf(labels[0]))} is ${Math.round(Math.max(across, down))} pixels from its field.`,
        'Put it just above the field or right beside it.',
      ),
    );
  },
});
