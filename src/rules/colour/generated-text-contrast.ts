import { defineRule, judging } from '../rule.js';
import { textContrastMending } from './contrast-fixes.js';
import { judgeMeasured } from './contrast-verdicts.js';

export const generatedTextContrast = defineRule({
  id: 'generated-text-contrast',
  summary: 'Words that CSS adds have the contrast that other text needs',
  why: 'A label such as "Sold out" is as hard to read when it is faint, whether it comes from markup or from a style sheet.',
  criteria: ['1.4.3'],
  techniques: ['G18', 'G145'],
  needs: ['pixels'],
  judges: ['generatedText'],
  examples: {
    passed: '<style>p::after { content: " Sold out"; color: #666 }</style>\n<p>Harbour tour</p>',
    failed: '<style>p::after { content: " Sold out"; color: #bbb }</style>\n<p>Harbour tour</p>',
  },

  ...judging('generatedText', (element, measured) =>
    judgeMeasured(element, measured, {
      subject: 'The contrast of the words that CSS adds here',
      needed: measured.needed,
      pattern: measured.look,
    }),
  ),
  ...textContrastMending((element) => ({
    element,
    pseudo: element.page.evidence.of('generatedText').get(element)?.look.startsWith('::before')
      ? '::before'
      : '::after',
  })),
});
