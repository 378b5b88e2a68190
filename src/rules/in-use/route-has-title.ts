import { msg } from '../../messages/message.js';
import { quote } from '../phrases.js';
import { defineRule, fail, judging } from '../rule.js';
import { plainWords } from '../vocabulary.js';
import { routerWith } from './examples.js';

export const routeHasTitle = defineRule({
  id: 'route-has-title',
  summary: 'Each view that a router draws has its own title',
  why: 'The title is how someone with a screen reader knows where they are, and how anyone finds a tab or an entry in the history.',
  criteria: ['2.4.2'],
  techniques: ['G88', 'F25'],
  needs: ['controls'],
  judges: ['route'],
  examples: { passed: routerWith('document.title = view.textContent'), failed: routerWith('') },

  ...judging('route', (_, { address, title, heading, keepsTitle }) => {
    if (!keepsTitle || plainWords(title).includes(plainWords(heading))) return;
    return fail(
      msg`This leads to the view ${quote(heading)} at ${address}, but the title stays ${quote(title)}. Set document.title for each route.`,
      { pattern: title },
    );
  }),
});
