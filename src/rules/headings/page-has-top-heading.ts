import { msg } from '../../messages/message.js';
import { setAttribute, suggest } from '../fixes.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { openBodyOf } from '../structure/open-body.js';
import { headingsOf, levelOf } from './outline.js';

export const pageHasTopHeading = defineRule({
  id: 'page-has-top-heading',
  summary: 'Pages have a first-level heading',
  why: 'Screen reader users jump to the first-level heading to find where the content starts, and what it is.',
  techniques: ['G141'],
  scope: 'page',
  examples: { passed: '<h1>Fares</h1>', failed: '<h2>Fares</h2>' },

  targets: openBodyOf,
  check({ page }) {
    if (headingsOf(page).some((heading) => levelOf(heading) === 1)) return;
    return fail('This page has no first-level heading. Start its content with an <h1> that says what it is about.');
  },
  fix({ page }) {
    // The title tells which heading is about the whole page.
    const title = page.document.title.toLowerCase();
    const heading = headingsOf(page).find(({ name }) => title.startsWith(name.toLowerCase()));
    return (
      heading &&
      suggest(
        msg`Give level 1 to ${quote(heading.name)}, which leaves its look as it is.`,
        setAttribute(heading, 'aria-level', '1'),
      )
    );
  },
});
