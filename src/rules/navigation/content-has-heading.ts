import { msg } from '../../messages/message.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { siteWith } from './examples.js';
import { blocksOf, describeBlock } from './repeated-content.js';
import { canBeSeen, ownHeadingsOf } from './ways-past.js';

export const contentHasHeading = defineRule({
  id: 'content-has-heading',
  summary: 'The content after a repeated block has a heading',
  why: 'Most screen reader users get past a site’s menus by jumping to the next heading.',
  techniques: ['H69'],
  act: ['047fe0'],
  needs: ['links'],
  scope: 'page',
  examples: { passed: siteWith('<h1>Pool rules</h1>'), failed: siteWith('<b>Pool rules</b>') },

  targets: (page) => page.withTag('body'),
  check({ page }) {
    const [block] = blocksOf(page);
    if (!block) return;
    const headings = ownHeadingsOf(page);
    if (headings.some(canBeSeen)) return;
    return fail(
      headings[0]
        ? msg`${describeBlock(block)}, and the heading after it, ${quote(headings[0].name)}, can’t be seen. Show it to everyone.`
        : msg`${describeBlock(block)}, and no heading of this page’s own comes after it. Start the content with one, such as <h1>.`,
    );
  },
});
