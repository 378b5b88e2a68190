import { parseColour } from '../../page/colour/colour.js';
import { isExempt } from '../../page/colour/contrast-exceptions.js';
import { lineContrastsIn } from '../../page/colour/text-contrast.js';
import { AA, neededFor } from '../../page/colour/thresholds.js';
import { defineRule } from '../rule.js';
import { judgeLines } from './contrast-check.js';
import { textContrastMending } from './contrast-fixes.js';

export const placeholderContrast = defineRule({
  id: 'placeholder-contrast',
  summary: 'Placeholders have the contrast that other text needs',
  why: 'A placeholder often says what to type, and people with low vision can’t read a faint one.',
  criteria: ['1.4.3'],
  techniques: ['G18'],
  needs: ['layout'],
  uses: ['pixels'],
  examples: {
    passed: '<style>::placeholder { color: #666 }</style>\n<label>Date <input placeholder="31/12/2030"></label>',
    failed: '<style>::placeholder { color: #bbb }</style>\n<label>Date <input placeholder="31/12/2030"></label>',
  },

  targets: (page) =>
    page.withAttribute('placeholder').filter((field) => field.isRendered && field.dom.matches(':placeholder-shown')),
  check(field) {
    if (isExempt(field, field.attribute('placeholder') ?? '')) return;
    const style = field.page.computedStyle(field, '::placeholder');
    const colour = parseColour(field.page, style.webkitTextFillColor || style.color);
    if (!colour || style.visibility !== 'visible') return;
    const painted = [colour[0], colour[1], colour[2], colour[3] * Number(style.opacity)] as const;
    return judgeLines(field, lineContrastsIn(field, painted), neededFor(field, AA, style), 'placeholder');
  },
  ...textContrastMending((element) => ({ element, pseudo: '::placeholder' })),
});
