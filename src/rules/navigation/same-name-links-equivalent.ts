import { msg, sentences } from '../../messages/message.js';
import { linksWithOneName } from '../../page/namesakes.js';
import { quote } from '../phrases.js';
import { cantTell, defineRule, fail } from '../rule.js';
import { judgingSets } from './namesakes.js';
import { describe, describeAll, destinationOf, distinct, findPair, keyOf } from './resources.js';
import { onlyFirstFitsName } from './subjects.js';

export const sameNameLinksEquivalent = defineRule({
  id: 'same-name-links-equivalent',
  summary: 'Links with the same name serve the same purpose',
  why: 'A screen reader can list a page’s links by name alone, and there nothing tells two of one name apart.',
  criteria: ['2.4.9'],
  act: ['b20e66'],
  needs: ['links'],
  judges: ['destinationsByName'],
  scope: 'page',
  examples: {
    passed: '<a href="/fares.html">Fares</a> <a href="/times.html">Times</a>',
    failed: '<a href="/fares.html">Fares</a> <a href="/times.html">Fares</a>',
    cantTell: '<a href="/fares.pdf">Details</a> <a href="/times.pdf">Details</a>',
  },

  ...judgingSets(linksWithOneName, (set) => {
    const resources = distinct(set.map(destinationOf));
    if (!resources[0] || !resources[1]) return;
    const name = quote(resources[0].element.name);
    const details = { key: keyOf(resources) };
    const pair = findPair(resources, onlyFirstFitsName);
    return pair
      ? fail(
          sentences(
            msg`Links named ${name} lead to ${describe(pair[0])}, which is about that, and to ${describe(pair[1])}, which is not.`,
            'Name each link after where it leads.',
          ),
          details,
        )
      : cantTell(
          sentences(
            msg`Links named ${name} lead to ${describeAll(resources)}. Do those serve the same purpose?`,
            'If not, name each link after where it leads.',
          ),
          details,
        );
  }),
});
