import { msg } from '../../messages/message.js';
import { quote } from '../phrases.js';
import { defineRule, fail, judging } from '../rule.js';
import { routerWith } from './examples.js';

export const routeAnnounced = defineRule({
  id: 'route-announced',
  summary: 'A change of route is announced',
  why: 'No page loads, so a screen reader says nothing, and its user thinks that the link is broken.',
  recommended: true,
  needs: ['controls'],
  judges: ['route'],
  examples: { passed: routerWith('view.focus()'), failed: routerWith('') },

  ...judging('route', (_, { heading, isAnnounced }) =>
    isAnnounced
      ? undefined
      : fail(
          msg`This leads to the view ${quote(heading)}, and a screen reader is told nothing. Move focus to its heading, or name it in a live region.`,
          { pattern: 'silent' },
        ),
  ),
});
