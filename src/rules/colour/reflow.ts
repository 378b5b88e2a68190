import { msg, sentences } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { hasLettersOrDigits } from '../../page/strings.js';
import { addRule, type Edit, type Fix, suggest } from '../fixes.js';
import { cantTell, defineRule, fail } from '../rule.js';
import { styleSelectorOf } from '../style-selector.js';
import { cutFixes, cutWords, LET_IT_GROW } from './cut-off.js';

/** Whether a word takes half of the narrow window, as a rough guess. Chinese and Japanese break anywhere. */
function hasLongWord({ dom, style }: PageElement): boolean {
  const letters = Math.ceil(300 / Math.max(Number.parseFloat(style.fontSize), 1));
  return new RegExp(`[^\\s\\u3000-\\u9fff]{${letters}}`).test(dom.textContent ?? '');
}

export const reflow = defineRule({
  id: 'reflow',
  summary: 'Content fits a window 320 pixels wide',
  why: 'At 400% zoom a desktop window is that narrow. Scrolling sideways for each line makes reading all but impossible.',
  criteria: ['1.4.10'],
  techniques: ['C32', 'C33', 'C38'],
  needs: ['viewport'],
  judges: ['overflow', 'cutAtReflow'],
  scope: 'page',
  examples: {
    passed:
      '<p style="max-width: 600px">Ferries leave from the north pier every half hour until the last one at dusk.</p>',
    failed: '<p style="width: 600px">Ferries leave from the north pier every half hour until the last one at dusk.</p>',
  },

  targets: ({ evidence }) => [...new Set([...evidence.of('overflow').keys(), ...evidence.of('cutAtReflow').keys()])],
  check(box) {
    const { evidence } = box.page;
    const overflow = evidence.of('overflow').get(box);
    const cut = evidence.of('cutAtReflow').get(box);
    const pattern = `${box.tag} ${box.attribute('class')} ${box.parent?.tag} ${box.parent?.attribute('class')}`;
    if (!overflow) {
      // What is cut off at 200% already is reported for that.
      const isReported = evidence.of('cutAtZoom').has(box);
      return cut && !isReported
        ? fail(msg`In a window 320 pixels wide, this box cuts off ${cutWords(cut)}. ${LET_IT_GROW}`, { pattern })
        : undefined;
    }
    const found = msg`In a window 320 pixels wide, this reaches to ${overflow.width} pixels`;
    if (!overflow.hidesContent) {
      if (overflow.isCut) return;
      return cantTell(msg`${found}, and the page scrolls sideways. Is anything in it out of view?`, { pattern: 'box' });
    }
    const loss = overflow.isCut
      ? msg`${found}, and the page cuts it off.`
      : msg`${found}, and reading it takes sideways scrolling.`;
    return fail(sentences(loss, 'Use max-width for width, or let it wrap with flex-wrap or overflow-wrap.'), {
      pattern,
    });
  },
  fix(element) {
    const overflow = element.page.evidence.of('overflow').get(element);
    if (!overflow) return cutFixes(element);
    const rule = (box: PageElement, declarations: Record<string, string>): Edit =>
      addRule({ element: box }, styleSelectorOf(box), declarations);
    const wrap = (row: PageElement): Fix => suggest('Let the items wrap.', rule(row, { 'flex-wrap': 'wrap' }));
    const narrow = suggest('Keep the box within the window.', rule(element, { 'max-width': '100%' }));
    if (element.display.endsWith('flex')) return [wrap(element), narrow];
    if (element.display === 'table-cell' && !/^t[dh]$/.test(element.tag))
      return suggest('Let the boxes wrap.', rule(element, { display: 'inline-block', 'max-width': '100%' }));
    const breaks = hasLettersOrDigits(element.dom.textContent)
      ? [suggest('Let long words break.', rule(element, { 'overflow-wrap': 'anywhere' }))]
      : [];
    // A report shows the first of them untried, so the likeliest leads.
    if (overflow.isTooWide) return [narrow, ...breaks];
    const ofParent = element.parent?.display.endsWith('flex') ? [wrap(element.parent)] : [];
    return hasLongWord(element) ? [...ofParent, ...breaks, narrow] : [...ofParent, narrow, ...breaks];
  },
});
