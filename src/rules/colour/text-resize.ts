import { msg, sentences } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { cantTell, defineRule, fail } from '../rule.js';
import { cutCauses, cutFixes, cutWords, LET_IT_GROW } from './cut-off.js';

const isCut = (box: PageElement): boolean => box.page.evidence.of('cutAtZoom').has(box);

export const textResize = defineRule({
  id: 'text-resize',
  summary: 'Text can be zoomed to 200% and still be read',
  why: 'People with low vision zoom in to read, and lose whatever then no longer fits its box.',
  criteria: ['1.4.4'],
  techniques: ['G179', 'F69', 'F94'],
  act: ['59br37'],
  needs: ['viewport'],
  judges: ['cutAtZoom', 'textGrowth'],
  examples: {
    passed: '<p style="width: 40vw; min-height: 2em">Ferries leave from the north pier every half hour until dusk.</p>',
    failed:
      '<p style="width: 40vw; height: 1.5em; overflow: hidden">Ferries leave from the north pier every half hour until dusk.</p>',
  },

  targets: ({ evidence }) => [...new Set([...evidence.of('cutAtZoom').keys(), ...evidence.of('textGrowth').keys()])],
  check(element) {
    const { evidence } = element.page;
    const cut = evidence.of('cutAtZoom').get(element);
    const pattern = `${element.tag} ${element.attribute('class') ?? element.id}`;
    if (cut?.wasCut) {
      return cantTell(
        msg`This box cuts off ${cutWords(cut)}, at 200% zoom and without it. Is there a way to read the rest?`,
        { pattern },
      );
    }
    if (cut) return fail(msg`At 200% zoom, this box cuts off ${cutWords(cut)}. ${LET_IT_GROW}`);
    // Browsers zoom to 500%, which is a quarter more than was tried.
    const growth = evidence.of('textGrowth').get(element) ?? 2;
    if (growth * 1.25 >= 2) return;
    return fail(
      sentences(
        msg`This text is sized by the window, so 400% zoom takes it to only ${Math.round(growth * 100)}% of its size, and it must reach 200%.`,
        'Add a part in rem, as in calc(1rem + 1vw).',
      ),
    );
  },
  cause: (box) => (isCut(box) ? cutCauses(box) : [{ element: box, property: 'font-size' }]),
  fix: (box) => (isCut(box) ? cutFixes(box) : undefined),
});
