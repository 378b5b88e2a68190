import { msg } from '../../messages/message.js';
import { pageFact } from '../../page/facts.js';
import { isVisible } from '../../page/layout/clipping.js';
import { hasLettersOrDigits } from '../../page/strings.js';
import { leadingTextOf } from '../../page/text.js';
import { hasAriaHidden, isShown } from '../../page/visibility.js';
import { removeAttribute, suggest } from '../fixes.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { plainWords } from '../vocabulary.js';
import { headingsOf } from './outline.js';

const exposedTextsOf = pageFact((page) => new Set(headingsOf(page).map(({ name }) => plainWords(name))));

export const headingExposed = defineRule({
  id: 'heading-exposed',
  summary: 'Headings are not hidden from screen readers',
  why: 'Sighted readers get a heading that screen reader users can’t hear or jump to.',
  techniques: ['H42'],
  examples: { passed: '<h2>Fares <span aria-hidden="true">¶</span></h2>', failed: '<h2 aria-hidden="true">Fares</h2>' },

  // A heading inside something hidden, such as a slide, goes with the content that it heads.
  targets: (page) => page.withRole('heading').filter((heading) => hasAriaHidden(heading) && heading.parent?.isExposed),
  check(heading) {
    const text = leadingTextOf(heading, 200);
    const isSeen = heading.page.hasLayout ? isVisible(heading) : isShown(heading);
    if (!isSeen || !hasLettersOrDigits(text) || exposedTextsOf(heading.page).has(plainWords(text))) return;
    return fail(msg`The heading ${quote(text)} is shown, but hidden from screen readers. Remove its aria-hidden.`);
  },
  fix: (heading) => suggest('Remove aria-hidden.', removeAttribute(heading, 'aria-hidden')),
});
