import { msg, sentences } from '../../messages/message.js';
import { linksAlikeInContext, shareContext } from '../../page/namesakes.js';
import { quote } from '../phrases.js';
import { cantTell, defineRule, fail } from '../rule.js';
import { differToTheEye } from './link-looks.js';
import { judgingSets } from './namesakes.js';
import { describeAll, destinationOf, distinct, findPair, keyOf } from './resources.js';

export const sameContextLinksEquivalent = defineRule({
  id: 'same-context-links-equivalent',
  summary: 'Links with the same name in one paragraph, list item or cell serve the same purpose',
  why: 'A screen reader user turns to the text around a link to learn where it leads, and here that is the same too.',
  criteria: ['2.4.4'],
  act: ['fd3a94'],
  recommended: false,
  needs: ['links'],
  judges: ['destinationsInContext'],
  scope: 'page',
  examples: {
    passed: '<p>Fares: <a href="/fares.html">details</a></p><p>Times: <a href="/times.html">details</a></p>',
    failed:
      '<a href="https://example.com/" aria-label="Our partner">Ferries</a> <a href="https://example.org/" aria-label="Our partner">Buses</a>',
    cantTell: '<p><a href="/fares.html">Details</a> <a href="/times.html">Details</a></p>',
  },

  ...judgingSets(linksAlikeInContext, (set) => {
    const resources = distinct(set.map(destinationOf));
    if (!resources[0] || !resources[1]) return;
    const name = quote(resources[0].element.name);
    const details = { key: keyOf(resources) };
    const pair = findPair(
      resources,
      (one, other) => shareContext(one.element, other.element) && differToTheEye(one, other),
    );
    return pair
      ? fail(
          sentences(
            msg`Links named ${name}, with the same text around them, lead to ${describeAll(pair)}. They look different, but sound the same in a screen reader.`,
            'Name each link after where it leads.',
          ),
          details,
        )
      : cantTell(
          sentences(
            msg`Links named ${name}, with the same text around them, lead to ${describeAll(resources)}. Do those serve the same purpose?`,
            'If not, and only someone who sees the page can tell which is which, name each link after where it leads.',
          ),
          details,
        );
  }),
});
