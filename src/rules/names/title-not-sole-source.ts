import { msg } from '../../messages/message.js';
import { referencesOf } from '../../page/references.js';
import { leadingTextOf } from '../../page/text.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { plainWords } from '../vocabulary.js';
import { tooltipHoldersOf, wordsBesideTitle } from './tooltips.js';

export const titleNotSoleSource = defineRule({
  id: 'title-not-sole-source',
  summary: 'A title attribute is not the only place for some information',
  why: 'A tooltip shows only under the mouse. People who use a keyboard or a touch screen never see it.',
  examples: {
    passed: '<a href="/fares">Fares</a> (children travel free)',
    failed: '<a href="/fares" title="Children travel free">Fares</a>',
  },

  targets: tooltipHoldersOf,
  check(element) {
    const title = element.attribute('title') ?? '';
    const nearby = [element.parent ?? element, ...referencesOf(element, 'aria-describedby')];
    const said = `${wordsBesideTitle(element)} ${plainWords(nearby.map((each) => leadingTextOf(each, 300)).join(' '))}`;
    // Words such as "to" and "the" add nothing.
    const isNew = (word: string): boolean => (word.length > 3 || /[^a-z]/.test(word)) && !said.includes(word);
    if (said.trim() && !plainWords(title).split(' ').some(isNew)) return;
    return fail(msg`${quote(title)} is shown only under the mouse. If people need it, put it in the page’s text.`, {
      pattern: title,
    });
  },
});
